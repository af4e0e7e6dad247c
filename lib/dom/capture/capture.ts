import { LONGEST_WINDOW, MAX_TEXT_LENGTH, type SourceText } from '@/lib/core/speech/source-text';
import type { Passage } from '@/lib/dom/selection';
import type { ElementTest } from '@/lib/dom/walk';
import { remember, type Capture } from './captures';
import { gather } from './gather';
import { pageLanguage, surroundingText } from './page-language';
import { TextBuilder } from './text-builder';

export const SHORT_SELECTION = 60;
const SLICE_MS = 8;

// Unlike a timer, a message is not slowed down in a background tab.
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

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
  const firstNode = builder.segments[0]?.node ?? passages[0]?.startContainer;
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
