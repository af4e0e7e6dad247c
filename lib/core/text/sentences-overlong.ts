import { secondsOfUnit } from './duration';
import { segmenter } from './segmenter';
import { trimSpan } from './sentences-trim';
import type { Span } from './span';

/** Places to cut, best first. A comma inside "1,000" or a colon inside "12:30" has no space after it. */
const CUTS = [
  /[;:.!?…؛]["'”’»)]*\s|[；：。！？]|\s[–—-]\s|—/g,
  /[,،]["'”’»)]*\s|[，、]|\s(?=[(«“„])/g,
  /[^\S\u00a0\u202f]/g,
];
/** A cut leaves at least this share of the allowed length before it, so that no piece is a stub. */
const SHORTEST_SHARE = 0.35;
/** How far past a cut the segmenters look; a longer word or grapheme is cut regardless. */
const LOOKAHEAD = 64;

/** The furthest offset up to which speech from `start` fits in `seconds`. */
function reach(text: string, start: number, end: number, seconds: number): number {
  let at = start;
  for (let left = seconds + 1e-9; at < end; at++) {
    left -= secondsOfUnit(text.charCodeAt(at));
    if (left < 0) break;
  }
  return at;
}

/** Where to cut `piece` at or before `limit`; always past 0. */
function findCut(piece: string, limit: number): number {
  const shortest = Math.max(1, limit * SHORTEST_SHARE);
  const graphemes = segmenter('grapheme').segment(piece);
  const graphemeStart = (at: number) => graphemes.containing(at)?.index ?? at;
  for (const pattern of CUTS) {
    const last = [...piece.slice(0, limit + 1).matchAll(pattern)]
      .map((match) => match.index + match[0].trimEnd().length)
      .findLast((cut) => cut <= limit && graphemeStart(cut) === cut);
    if (last !== undefined && last >= shortest) return last;
  }
  const wordStart = graphemeStart(segmenter('word').segment(piece).containing(limit)?.index ?? 0);
  return wordStart || graphemeStart(limit) || (graphemes.containing(0)?.segment.length ?? piece.length);
}

/** Cuts a span into trimmed pieces of at most `maxSeconds`: at a clause, else at a word, else at a grapheme. */
export function splitOverlong(text: string, span: Span, maxSeconds: number): Span[] {
  const pieces: Span[] = [];
  let rest = trimSpan(text, span);
  while (rest.start < rest.end) {
    const { start, end } = rest;
    let limit = reach(text, start, end, maxSeconds);
    if (limit === end) return [...pieces, rest];
    // Share the last two pieces more evenly, rather than leave a word or two on their own.
    if (reach(text, limit, end, maxSeconds / 4) === end) limit = reach(text, start, end, maxSeconds * 0.8);
    const cut = start + findCut(text.slice(start, Math.min(end, limit + LOOKAHEAD)), limit - start);
    pieces.push(trimSpan(text, { start, end: cut }));
    rest = trimSpan(text, { start: cut, end });
  }
  return pieces;
}
