import type { Span } from './span';

/** A text derived from a source, in which every UTF-16 unit remembers the span of the source that it stands for. */
export interface MappedText {
  text: string;
  starts: readonly number[];
  ends: readonly number[];
}

export function mapSource(source: string, { start, end }: Span): MappedText {
  const text = source.slice(start, end);
  const starts: number[] = [];
  const ends: number[] = [];
  for (let index = 0; index < text.length; index++) {
    starts.push(start + index);
    ends.push(start + index + 1);
  }
  return { text, starts, ends };
}

export function sliceMapped({ text, starts, ends }: MappedText, start: number, end?: number): MappedText {
  return { text: text.slice(start, end), starts: starts.slice(start, end), ends: ends.slice(start, end) };
}

export function trimMapped(mapped: MappedText): MappedText {
  return sliceMapped(mapped, mapped.text.length - mapped.text.trimStart().length, mapped.text.trimEnd().length);
}

/** The part of the source behind a non-empty span of the derived text, by default all of it. */
export function sourceSpan({ text, starts, ends }: MappedText, span: Span = { start: 0, end: text.length }): Span {
  const start = starts[Math.min(span.start, text.length - 1)] ?? 0;
  return { start, end: ends[Math.min(span.end, text.length) - 1] ?? start };
}

/** The first index of the derived text that stands for source beyond this offset. */
export function indexAtSource({ ends }: MappedText, offset: number): number {
  const index = ends.findIndex((end) => end > offset);
  return index < 0 ? ends.length : index;
}

export interface Replacement extends Span {
  said: string;
}

/** Each replacement stands for the whole of its span. The spans are in order and not empty. */
export function replaceSpans(mapped: MappedText, replacements: readonly Replacement[]): MappedText {
  if (!replacements.length) return mapped;
  let text = '';
  const starts: number[] = [];
  const ends: number[] = [];
  let copiedTo = 0;
  const copyUpTo = (end: number) => {
    text += mapped.text.slice(copiedTo, end);
    for (; copiedTo < end; copiedTo++) {
      starts.push(mapped.starts[copiedTo]!);
      ends.push(mapped.ends[copiedTo]!);
    }
  };
  for (const { start, end, said } of replacements) {
    copyUpTo(start);
    copiedTo = end;
    const source = sourceSpan(mapped, { start, end });
    text += said;
    for (let unit = 0; unit < said.length; unit++) {
      starts.push(source.start);
      ends.push(source.end);
    }
  }
  copyUpTo(mapped.text.length);
  return { text, starts, ends };
}

/** Each replacement stands for the whole of its match. `pattern` is global and matches no empty string. */
export function replaceMapped(
  mapped: MappedText,
  pattern: RegExp,
  replacement: string | ((match: RegExpExecArray) => string),
): MappedText {
  const replacements: Replacement[] = [];
  for (const match of mapped.text.matchAll(pattern)) {
    const said = typeof replacement === 'string' ? replacement : replacement(match);
    if (said !== match[0]) replacements.push({ start: match.index, end: match.index + match[0].length, said });
  }
  return replaceSpans(mapped, replacements);
}
