import { oncePerFrame } from '@/lib/page/once';
import type { Passage } from '@/lib/page/selection';
import type { ElementTest } from '@/lib/page/walk';
import { LONGEST_WINDOW, MAX_TEXT_LENGTH, type SourceText } from '@/lib/speech/source-text';
import { gather } from './gather';
import { pageLanguage, surroundingText } from './page-language';
import { TextBuilder, type MapSegment } from './text-builder';

/** A text being taken from the page. The map stays here; the text goes to the background. */
export interface Capture {
  id: string;
  document: Document;
  /** Empty for a text field, which has no nodes to highlight. */
  segments: readonly MapSegment[];
  /** Enough to start speaking. */
  head: SourceText;
  /** Gathers the rest between the page's own tasks, stopping just past the limit. */
  whole(): Promise<SourceText>;
}

const SHORT_SELECTION = 60;
const SLICE_MS = 8;

// Unlike a timer, a message is not slowed down in a background tab.
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** The last few, since the popup may take a new one before the reading has claimed its own. */
export const recentCaptures = (): Capture[] => oncePerFrame('captures', () => []);

export function remember(capture: Omit<Capture, 'id'>): Capture {
  const remembered = { ...capture, id: Math.random().toString(36).slice(2) };
  recentCaptures().unshift(remembered);
  recentCaptures().splice(3);
  return remembered;
}

export function capturePassages(document: Document, passages: Passage[], skip?: ElementTest): Capture {
  const builder = new TextBuilder();
  const steps = (function* () {
    for (const passage of passages) yield* gather(passage, builder, skip);
  })();
  let isComplete = false;
  const advanceWhile = (wantsMore: () => boolean) => {
    while (!isComplete && wantsMore()) isComplete = !!steps.next().done || builder.text.length > MAX_TEXT_LENGTH;
  };

  advanceWhile(() => builder.text.length <= LONGEST_WINDOW);
  const firstNode = builder.segments[0]?.node;
  const hints = firstNode && {
    pageLang: pageLanguage(firstNode),
    context: builder.text.length < SHORT_SELECTION ? surroundingText(firstNode, builder.text) : undefined,
  };
  const soFar = () => ({ text: builder.text, marked: builder.marked, code: builder.code, isComplete, ...hints });

  async function whole(): Promise<SourceText> {
    while (!isComplete) {
      await nextTask();
      const deadline = performance.now() + SLICE_MS;
      advanceWhile(() => performance.now() < deadline);
    }
    return soFar();
  }
  return remember({ document, segments: builder.segments, head: soFar(), whole });
}
