import type { SourceText } from '@/lib/core/speech/source-text';
import type { Span } from '@/lib/core/text/span';
import type { Capture as Base } from '@/lib/dom/capture/captures';
import type { MapSegment } from '@/lib/dom/capture/text-builder';
import { boxOf } from './geometry';
import { offsetAt } from './offset-at';
import { notePageAddress } from './page-address';
import { hasNodes, rangesInMap, rangesOf } from './ranges';
import type { ReadingDocument } from './reading-document';

type Capture = Base & { again?(): Capture | undefined; wasDisturbed?(): boolean };

const OPENING_LENGTH = 200;
const CONTEXT_LENGTH = 40;
const SAMPLES = 9;
const MOST_GATHERINGS = 3;
// A text that stays lost is looked for ever more seldom.
const SEARCH_PAUSE_MS = { least: 250, most: 8000 };
// A site that only changes its query may be drawing the same story anew.
const REDRAW_MS = 1200;

/** Where `part` stands in `text`, nearest to where it is expected. */
function nearest(text: string, part: string, expected: number): number | undefined {
  const places = [text.lastIndexOf(part, expected), text.indexOf(part, expected)].filter((at) => at >= 0);
  return places.sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected))[0];
}

function isMostlyDrawn(segments: readonly MapSegment[]): boolean {
  const samples = Array.from({ length: SAMPLES }, (_, at) => segments[Math.floor((at * segments.length) / SAMPLES)]!);
  return samples.filter((segment) => rangesOf([segment], segment).some(boxOf)).length > SAMPLES / 2;
}

/**
 * A web page's captured text as a document. Offsets stay those of the first capture: when the page draws its text anew,
 * it is captured again, spans are looked up in the new text, and `onFound` is called.
 */
export function capturedDocument(capture: Capture, onFound: () => void): ReadingDocument {
  const addressChange = notePageAddress();
  const opening = capture.head.text.slice(0, OPENING_LENGTH);
  let read = { ...capture, text: capture.head.text };
  let redrawn: typeof read | undefined;
  let shift = 0;
  let whole: Promise<SourceText> | undefined;
  let isCut = false;
  let missingSince: number | undefined;
  const search = { notBefore: 0, pause: SEARCH_PAUSE_MS.least };

  /** A page that redraws while its text is being gathered would lose the rest of it. */
  async function gatherWhole(): Promise<SourceText> {
    let [from, source] = [capture, await capture.whole()];
    for (let count = 1; from.wasDisturbed?.() && count < MOST_GATHERINGS; count++) {
      const again = capture.again?.();
      isCut = !again?.head.text.startsWith(opening);
      if (!again || isCut) break;
      [from, source] = [again, await again.whole()];
    }
    read = { ...from, text: source.text };
    onFound();
    return source;
  }
  const section = () => (whole ??= gatherWhole());

  async function findAgain(): Promise<void> {
    if (performance.now() < search.notBefore) return;
    search.notBefore = Infinity;
    await section();
    const again = capture.again?.();
    redrawn = again && { ...again, text: (await again.whole()).text };
    search.notBefore = performance.now() + search.pause;
    search.pause = Math.min(search.pause * 2, SEARCH_PAUSE_MS.most);
    onFound();
  }

  function rangesInRedrawn({ start, end }: Span): Range[] {
    const part = read.text.slice(start, end);
    const at = redrawn && part ? nearest(redrawn.text, part, start + shift) : undefined;
    if (at === undefined) return [];
    shift = at - start;
    return rangesInMap(redrawn!, { start: at, end: at + part.length });
  }

  function offsetInRedrawn(offset: number | undefined): number | undefined {
    if (offset === undefined) return undefined;
    const { text } = redrawn!;
    const from = Math.max(0, Math.min(offset, text.length - CONTEXT_LENGTH));
    const at = nearest(read.text, text.slice(from, from + CONTEXT_LENGTH), from - shift);
    return at === undefined ? undefined : at + offset - from;
  }

  function isReplaced(): boolean {
    if (isMostlyDrawn(read.segments) || (redrawn?.text.startsWith(opening) && isMostlyDrawn(redrawn.segments)))
      return false;
    if (!capture.again?.()?.head.text.startsWith(opening)) return true;
    void findAgain();
    return false;
  }

  return {
    owner: capture.document,
    sectionCount: 1,
    section,
    rangesOf(span) {
      if (!hasNodes(read, span)) return [];
      let ranges = rangesInMap(read, span);
      if (!ranges.length) ranges = rangesInRedrawn(span);
      if (ranges.length) search.pause = SEARCH_PAUSE_MS.least;
      else void findAgain();
      return ranges;
    },
    offsetAt(point) {
      const offset =
        offsetAt(read.segments, capture.document, point) ??
        (redrawn && offsetInRedrawn(offsetAt(redrawn.segments, capture.document, point)));
      return offset === undefined ? undefined : { section: 0, offset };
    },
    // Pages that load more as one scrolls change their address too, but keep the text.
    isGone() {
      if (isCut || !capture.document.defaultView) return true;
      const change = addressChange();
      const isMissing = !!change && (read.segments.length ? isReplaced() : change === 'path');
      missingSince = isMissing ? (missingSince ?? performance.now()) : undefined;
      return isMissing && (change === 'path' || performance.now() - missingSince! > REDRAW_MS);
    },
  };
}
