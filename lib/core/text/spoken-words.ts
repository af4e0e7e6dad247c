import { segmenter } from './segmenter';
import type { Span } from './span';

/** What lights up in turn: words, numbers and emoji. */
export function spokenWords(text: string): Span[] {
  const words: Span[] = [];
  for (const { segment, index } of segmenter('word').segment(text)) {
    if (/[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}]/u.test(segment)) {
      words.push({ start: index, end: index + segment.length });
    }
  }
  return words;
}
