import { replaceMapped, type MappedText } from './mapped-text';
import type { Span } from './span';

const NUMBERS = String.raw`[1-9]\d{0,2}(?: ?[,;–-] ?[1-9]\d{0,2})*`;
const EDITORIAL = String.raw`(?:note|nb|fn) ?\d{1,3}|(?:(?:full )?citation|clarification|verification|page|(?:better|non-primary) source) needed|edit`;
const MARKS = new RegExp(String.raw` ?(?:[\[［](?:${NUMBERS}|${EDITORIAL})[\]］])+`, 'g');
// After a word or its punctuation; after a number or a variable, raised digits are a power.
const RAISED_MARK = /(?<=[.,;:!?”»。]|[a-zß-ÿа-я]{4})[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹⁄])/g;

/** `a[1]`, `row_ids[2]`, `getAll()[1]`, `x = [1, 2]` and `items[1].name` are code, not citations. */
function readsAsCode(before: string, mark: string, after: string): boolean {
  if (/[=(,[]$/.test(before) && /^[)\],;]|^$/.test(after) && mark.includes(',')) return true;
  if (before.endsWith('=') || /^ ?=|^\.[a-z]|^\[0/.test(after)) return true;
  return (
    !mark.startsWith(' ') &&
    /(?:(?:^|[\s(])[A-Za-z]|\b(?:arr|argv?|args|buf|vec)|_\w+|[a-z][A-Z]\w*|\(\)|\])$/.test(before)
  );
}

/** Drops marks such as "[12]" that are part of the text itself, as in a PDF. `code` holds spans of the source. */
export function dropCitations(mapped: MappedText, code: readonly Span[]): MappedText {
  const text = replaceMapped(mapped, RAISED_MARK, '');
  if (!/[[［]/.test(text.text)) return text;
  return replaceMapped(text, MARKS, ({ 0: mark, index, input }) => {
    const at = text.starts[index + mark.length - 1]!;
    const before = input.slice(Math.max(0, index - 30), index);
    const after = input.slice(index + mark.length, index + mark.length + 3);
    if (code.some(({ start, end }) => start <= at && at < end) || readsAsCode(before, mark, after)) return mark;
    const standsAlone = /(^|\n\n)\s*$/.test(before) && /^\s*$|^\n\n/.test(after);
    if (standsAlone && mark.includes(',')) return mark;
    return /^[A-Za-zÀ-ӿ]/.test(after) ? ' ' : '';
  });
}
