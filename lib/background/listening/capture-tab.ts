import { isFromMenu, type Gesture } from '@/lib/background/gesture';
import type { Refusal } from '@/lib/background/notices/refusals';
import type { ReadingRequest } from '@/lib/core/narrator/reading-request';
import { webOrigin } from '@/lib/core/site';
import type { CaptureResult } from '@/lib/core/speech/capture-result';
import { MAX_TEXT_LENGTH, plainSource } from '@/lib/core/speech/source-text';
import { isSpeakable } from '@/lib/core/text/clean';
import captureInPage from '@/lib/dom/capture/script?page-function';
import { ClosedPageError, injectIntoAllFrames, injectScript } from '@/lib/platform/inject';

export type TabText =
  /** `foreignOrigin`: the selection lies in a frame of this site, which Quoth may not enter. */
  | { kind: 'selection'; request: ReadingRequest; foreignOrigin?: string }
  /** Nothing is selected. `request` is the main text, where the page marks it. */
  | { kind: 'none'; request?: ReadingRequest; pageLang?: string }
  | { kind: 'refused'; refusal: Refusal; foreignOrigin?: string };

const REFUSALS = { password: 'password', pdf: 'pdf', 'too-long': 'tooLong' } as const;
const refused = (refusal: Refusal, foreignOrigin?: string): TabText => ({ kind: 'refused', refusal, foreignOrigin });

function foreignOriginOf(frameUrl: string | undefined, { url }: Gesture): string | undefined {
  return webOrigin(frameUrl) === webOrigin(url) ? undefined : webOrigin(frameUrl);
}

function fromPage(result: CaptureResult, gesture: Gesture, frameId: number): TabText {
  if (result.kind === 'none') return result;
  if (result.kind === 'foreign-frame') return refused('foreignFrame', foreignOriginOf(result.url, gesture));
  if (!('source' in result)) return refused(REFUSALS[result.kind]);
  const { source, captureId, selectionKey } = result;
  const request: ReadingRequest = {
    kind: 'page',
    tabId: gesture.tabId,
    url: gesture.url,
    frameId,
    source,
    documentId: captureId,
    selectionKey,
  };
  const hasWords = !source.isComplete || isSpeakable(source.text);
  if (result.kind === 'main-text')
    return { kind: 'none', request: hasWords ? request : undefined, pageLang: source.pageLang };
  return hasWords ? { kind: 'selection', request } : refused('noWords');
}

function fromMenu({ tabId, url, selectionText = '' }: Gesture, foreignOrigin?: string): TabText {
  if (selectionText.length > MAX_TEXT_LENGTH) return refused('tooLong');
  if (!isSpeakable(selectionText)) return refused('noWords');
  return {
    kind: 'selection',
    request: { kind: 'menu', tabId, url, source: { ...plainSource(selectionText), hasLostLineBreaks: true } },
    foreignOrigin,
  };
}

/** Finds what a gesture means to have spoken: in the page if Quoth may enter it, else in what the menu supplied. */
export async function captureTab(gesture: Gesture): Promise<TabText> {
  const { tabId, frameId = 0 } = gesture;
  const foreignOrigin = frameId ? foreignOriginOf(gesture.frameUrl, gesture) : undefined;
  let result: CaptureResult;
  try {
    result = await injectScript<CaptureResult>({ tabId, frameId, isForeign: !!foreignOrigin }, captureInPage);
  } catch (error) {
    if (isFromMenu(gesture)) return fromMenu(gesture, foreignOrigin);
    if (error instanceof ClosedPageError) return refused('closedPage');
    throw error;
  }
  if (isFromMenu(gesture) && !['selection', 'password', 'too-long'].includes(result.kind)) return fromMenu(gesture);
  if (result.kind !== 'foreign-frame') return fromPage(result, gesture, frameId);
  // The user may have given access to the frame's site.
  const frames = await injectIntoAllFrames<CaptureResult>(tabId, captureInPage);
  const focused = frames.find((frame) => frame.result.kind === 'selection' && frame.result.hasFocus);
  return focused ? fromPage(focused.result, gesture, focused.frameId) : fromPage(result, gesture, frameId);
}

/** The main text of a page that does not mark it, which takes a heavier script. */
export async function captureUnmarkedMainText(gesture: Gesture): Promise<TabText> {
  return fromPage(await injectScript<CaptureResult>({ tabId: gesture.tabId }, '/capture-article.js'), gesture, 0);
}
