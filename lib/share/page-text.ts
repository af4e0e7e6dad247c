import { segmenter } from '@/lib/text/segmenter';

/** A term of a text fragment cannot run over this, though its context can lie beyond it. */
export const BREAK = '\n';
/** Nothing in a text fragment can run over this. */
export const WALL = '\0';

/** A page's text as the browser searches it. Both strings have the same offsets. */
export interface PageText {
  searchable: string;
  /** With a wall for each character that the user cannot see, since those must stay out of the link. */
  visible: string;
}

const LONGEST_TERM = 160;
const isBarrier = (character = BREAK) => character === BREAK || character === WALL;

/** The offset reached by going from `offset` in a direction while the characters pass the test. */
export function skip(text: string, offset: number, step: 1 | -1, test: RegExp): number {
  while (test.test(text[step > 0 ? offset : offset - 1] ?? '')) offset += step;
  return offset;
}

/** The words and marks around an offset, as far as the barriers on both sides. */
function wordsAround(text: string, offset: number) {
  let [start, end] = [offset, offset];
  while (offset - start < 2 * LONGEST_TERM && !isBarrier(text[start - 1])) start--;
  while (end - offset < 2 * LONGEST_TERM && !isBarrier(text[end])) end++;
  const words: { start: number; end: number; isWord?: boolean }[] = [];
  for (const { segment, index, isWordLike } of segmenter('word').segment(text.slice(start, end))) {
    const word = { start: start + index, end: start + index + segment.length, isWord: isWordLike };
    const last = words.at(-1);
    // Chromium's dictionary splits runs of katakana that Firefox keeps whole.
    if (last && /^[ァ-ヺー]{2}$/.test(text.slice(word.start - 1, word.start + 1))) last.end = word.end;
    else if (segment.trim()) words.push(word);
  }
  return words;
}

/** The offset itself, or the edge of the word that it cuts: browsers match whole words only. */
export function wordEdge(text: string, offset: number, edge: 'start' | 'end'): number {
  return wordsAround(text, offset).find(({ start, end }) => start < offset && offset < end)?.[edge] ?? offset;
}

/** Where a term that starts at `from` can end, nearest first. With `limit` before `from`, where one that ends there can start. */
export function termEdges(text: string, from: number, limit: number): number[] {
  const isForward = limit > from;
  const reach = Math.min(Math.abs(limit - from), LONGEST_TERM);
  const words = wordsAround(text, from);
  const edges = (isForward ? words : words.toReversed())
    .map(({ start, end, isWord }) => ({ isWord, distance: isForward ? end - from : from - start }))
    .filter(({ distance }) => distance > 0 && distance <= reach);
  return edges
    .filter(({ isWord }, index) => isWord || index === edges.length - 1)
    .map(({ distance }) => (isForward ? from + distance : from - distance));
}

/** Drops at least every difference that a browser's search ignores, so what is unique here is unique there. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[\s\p{M}\p{Cc}\p{Cf}\u0640]+/gu, '')
    .replace(/[‘’‚“”„"׳״]/g, "'")
    .replace(/[ÆŒØŁĐÐẞ]/g, (letter) => ({ Æ: 'AE', Œ: 'OE', Ø: 'O', Ł: 'L', ẞ: 'SS' })[letter] ?? 'D')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/[ぁぃぅぇぉっゃゅょゎ]/g, (small) => String.fromCharCode(small.charCodeAt(0) + 1));
}
