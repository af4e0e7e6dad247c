import { plainRuns } from './plain-runs';
import type { Run } from './quote';

/** A stretch of one line that Markdown writes in one way. */
interface Piece {
  text: string;
  href?: string;
  /** An emphasis delimiter, a backtick for code, or nothing. */
  marker: string;
}

const CODE = '`';

/** Escapes only what could become markup, so that `snake_case` and `R&D now` stay readable. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*[\]<~|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=[#\w]*(?:;|$))/gu, '\\$&');

/** What would start a heading, a list, a quote, a rule or a code block at the start of a line. */
export const escapeLineStart = (line: string): string =>
  line
    .replace(/^[#>+=:-]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2')
    .replace(/^[ \t]+/, (indent) => '&nbsp;'.repeat(indent.length));

export const markdownDestination = (url: string): string =>
  url.replace(/[\s<>`|\\]/g, encodeURIComponent).replace(/[()]|&(?=#?\w+;)/g, '\\$&');

export const fenceFor = (code: string, shortest: number): string =>
  CODE.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest));

export function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = /^[` ]|[` ]$/.test(code) && code.trim() ? ' ' : '';
  return fence + padding + code + padding + fence;
}

function markerOf({ text, code, href, strike, bold, italic }: Run, isInTable: boolean): string {
  // Parsers look for a link definition's `]:` and a table's `|` before they look for code.
  if (code && !(href && text.includes(']')) && !(isInTable && text.includes('|'))) return CODE;
  return strike ? '~~' : (bold ? '**' : '') + (italic ? '*' : '');
}

const isLetter = (character: string) => /[\p{L}\p{N}\p{M}]/u.test(character);
/** Beside anything else, a delimiter counts only if a letter is on its inner side. */
const setsApart = (character = ' ') => /[\p{Zs}\p{P}`]/u.test(character);

/** Moves spaces, and punctuation where CommonMark demands it, out of the emphasis. */
function emphasise({ text, marker }: Piece, before: string | undefined, after: string | undefined): string {
  const characters = Array.from(text);
  const canBorder = (outside: string | undefined) => (inner: string) =>
    setsApart(outside) ? /\S/.test(inner) : isLetter(inner);
  const start = characters.findIndex(canBorder(before));
  const end = characters.findLastIndex(canBorder(after)) + 1;
  const touchesDelimiter = start === 0 && (before === '*' || before === '~');
  if (start < 0 || end <= start || touchesDelimiter) return escapeMarkdown(text);
  const part = (from: number, to?: number) => escapeMarkdown(characters.slice(from, to).join(''));
  return part(0, start) + marker + part(start, end) + marker + part(end);
}

function piecesMarkdown(pieces: readonly Piece[]): string {
  let before: string | undefined;
  return pieces
    .map((piece, index) => {
      const { text, marker } = piece;
      const after = pieces[index + 1]?.text[0];
      const written =
        marker === CODE ? codeSpan(text) : marker ? emphasise(piece, before, after) : escapeMarkdown(text);
      before = written.at(-1);
      return written;
    })
    .join('');
}

function lineMarkdown(pieces: readonly Piece[]): string {
  const parts: string[] = [];
  let start = 0;
  for (const [index, { href }] of pieces.entries()) {
    const next = pieces[index + 1];
    if (next && next.href === href) continue;
    const inner = piecesMarkdown(pieces.slice(start, index + 1));
    // An exclamation mark would turn the next link into an image.
    parts.push(href ? `[${inner}](${markdownDestination(href)})` : next ? inner.replace(/!$/, '\\!') : inner);
    start = index + 1;
  }
  return parts.join('').trimEnd();
}

/** One string for each line of the runs. */
export function markdownLines(runs: readonly Run[], isInTable = false): string[] {
  let line: Piece[] = [];
  const lines = [line];
  for (const run of plainRuns(runs)) {
    const marker = markerOf(run, isInTable);
    for (const [index, text] of run.text.split('\n').entries()) {
      if (index) lines.push((line = []));
      const last = line.at(-1);
      if (last && last.marker === marker && last.href === run.href) last.text += text;
      else if (text) line.push({ text, marker, href: run.href });
    }
  }
  return lines.map(lineMarkdown).filter(Boolean);
}
