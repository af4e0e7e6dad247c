import { replaceMapped, type MappedText } from './mapped-text';
import type { Span } from './span';

const NUMBERS = String.raw`[1-9]\d{0,2}(?: ?[,;–-] ?[1-9]\d{0,2})*`;
const EDITORIAL = String.raw`(?:note|nb|fn) ?\d{1,3}|(?:(?:full )?citation|clarification|verification|page|(?:better|non-primary) source) needed|edit`;
const MARKS = new RegExp(String.raw` ?(?:[\[［](?:${NUMBERS}|${EDITORIAL})[\]］])+`, 'g');
// After a word or its punctuation; after a number or a variable, raised digits are a power.
const RAISED_MARK = /(?<=[.,;:!?”»。]|[a-zß-ÿа-я]{4})[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹⁄])/g;

/** "5 metres²" and "5 metres^2" are an area. */
export const LENGTH_UNIT = String.raw`(?:[mM][eèé]t(?:er|r)[a-z]{0,2}|метр[а-я]{0,2}|miles?|inch(?:es)?|feet|foot|yards?|seconds?)`;
const AFTER_LENGTH_UNIT = new RegExp(`${LENGTH_UNIT}$`);
/** What programmers call a list. After "the" or "of" it is only a word. */
const LIST_NAME =
  /(?<!\b(?:[Tt]he(?:se|ir)?|[Tt]his|an?|its|our|many|some|all|such|other|of|[a-z]+(?:al|ed|ic|ive|ous)) )\b(?:items|list|array|values|nums|data|rows?|cols?|parts|lines|match(?:es)?|results?|elements|tokens|keys|words|fields|params|matrix|grid|stack|queue|str)$/;

function readsAsPower(before: string, digits: string, after: string): boolean {
  if (/^[²³]$/.test(digits) && AFTER_LENGTH_UNIT.test(before)) return true;
  return /[a-z]$/.test(before) && (/[=×·*+/÷] ?[a-z]+$/.test(before) || /^ ?[=×·*+÷]/.test(after));
}

/** `a[1]`, `row_ids[2]`, `getAll()[1]`, `x = [1, 2]` and `items[1].name` are code, not citations. */
function readsAsCode(before: string, mark: string, after: string): boolean {
  if (/[=(,[]$/.test(before) && /^[)\],;]|^$/.test(after) && mark.includes(',')) return true;
  if (before.endsWith('=') || /^ ?=|^\.[a-z]|^\[0/.test(after)) return true;
  if (
    /^\[\d+\]/.test(mark) &&
    (LIST_NAME.test(before) || /^ [+*/<>] |^ ?[!+]=/.test(after) || /[=+*] \w+$|\w\(\w+$/.test(before))
  )
    return true;
  return (
    !mark.startsWith(' ') &&
    /(?:(?:^|[\s(])[A-Za-z]|\b(?:arr|argv?|args|buf|vec)|_\w+|[a-z][A-Z]\w*|\(\)|\])$/.test(before)
  );
}

const around = (text: string, index: number, { length }: string) =>
  [text.slice(Math.max(0, index - 30), index), text.slice(index + length, index + length + 3)] as const;

/** Drops marks such as "[12]" that are part of the text itself, as in a PDF. `code` holds spans of the source. */
export function dropCitations(mapped: MappedText, code: readonly Span[]): MappedText {
  const isCode = (at: number) => code.some(({ start, end }) => start <= at && at < end);
  const text = replaceMapped(mapped, RAISED_MARK, ({ 0: digits, index, input }) => {
    const [before, after] = around(input, index, digits);
    return isCode(mapped.starts[index]!) || readsAsPower(before, digits, after) ? digits : '';
  });
  if (!/[[［]/.test(text.text)) return text;
  return replaceMapped(text, MARKS, ({ 0: mark, index, input }) => {
    const at = text.starts[index + mark.length - 1]!;
    const [before, after] = around(input, index, mark);
    if (isCode(at) || readsAsCode(before, mark, after)) return mark;
    // No citation is numbered 0 or i, so `prices[0]` nearby shows what `prices[1]` is.
    const name = /\b\w+$/.exec(before)?.[0];
    if (name && mark.startsWith('[') && new RegExp(String.raw`\b${name}\[(?:0|-1|[ijk])\]`).test(input)) return mark;
    const standsAlone = /(^|\n\n)\s*$/.test(before) && /^\s*$|^\n\n/.test(after);
    if (standsAlone && mark.includes(',')) return mark;
    return /^[A-Za-zÀ-ӿ]/.test(after) ? ' ' : '';
  });
}
