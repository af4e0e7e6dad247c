import { segmenter } from '@/lib/core/text/segmenter';
import { withoutStrayControls } from './bidi';

/** No post or card holds more than this. */
const LONGEST = 8000;

/** The longest start of the text that fits, cut at a word and ending in an ellipsis. Empty if not one letter fits. */
export function shorten(text: string, fits: (candidate: string) => boolean): string {
  if (text.length <= LONGEST && fits(text)) return text;
  const head = text.slice(0, LONGEST);
  const cutAt = (end: number) => `${withoutStrayControls(head.slice(0, end))}…`;
  for (const granularity of ['word', 'grapheme'] as const) {
    const ends = Array.from(segmenter(granularity).segment(head))
      .filter(({ isWordLike, segment }) => isWordLike ?? segment.trim())
      .map(({ index, segment }) => index + segment.length)
      .filter((end) => end < head.length);
    let fitting = 0;
    for (let tooMany = ends.length + 1; tooMany - fitting > 1;) {
      const middle = (fitting + tooMany) >> 1;
      if (fits(cutAt(ends[middle - 1] ?? 0))) fitting = middle;
      else tooMany = middle;
    }
    if (fitting) return cutAt(ends[fitting - 1] ?? 0);
  }
  return '';
}
