import type { Span } from '@/lib/core/text/span';
import type { MapSegment } from '@/lib/dom/capture/text-builder';

function firstEndingAfter(segments: readonly MapSegment[], offset: number): number {
  let [low, high] = [0, segments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (segments[middle]!.end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Where a span of the captured text stands in the page. Nothing, if the page has rewritten any of it since. */
export function rangesOf(segments: readonly MapSegment[], { start, end }: Span): Range[] {
  const ranges: Range[] = [];
  let previous: Text | undefined;
  for (
    let index = firstEndingAfter(segments, start), segment;
    (segment = segments[index]) && segment.start < end;
    index++
  ) {
    const { node, data } = segment;
    // Text added at the end, as in a chat, moves nothing.
    if (node !== previous && !(node.isConnected && node.data.startsWith(data))) return [];
    const offsetOf = (at: number) =>
      segment.nodeOffset + Math.min(Math.max(at, segment.start), segment.end) - segment.start;
    // One range cannot cross into a shadow tree or run backwards, as slots may.
    const continues = node === previous || previous?.compareDocumentPosition(node) === Node.DOCUMENT_POSITION_FOLLOWING;
    if (!continues) {
      ranges.push(node.ownerDocument.createRange());
      ranges.at(-1)!.setStart(node, offsetOf(start));
    }
    ranges.at(-1)!.setEnd(node, offsetOf(end));
    previous = node;
  }
  return ranges;
}
