/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export const longestFirst = (a: Span, b: Span): number => b.end - b.start - (a.end - a.start);
