import type { Gesture } from '@/lib/background/gesture';
import type { CapturedQuote } from '@/lib/core/quote/captured-quote';
import { makeExcerpt } from '@/lib/core/quote/excerpt';
import { MAX_QUOTE_LENGTH } from '@/lib/core/quote/quote';
import { quoteOfText } from '@/lib/core/quote/tidy';
import type { Settings } from '@/lib/core/settings/schema';
import { t, uiLanguage } from '@/lib/platform/i18n';
import { ClosedPageError, injectIntoAllFrames, injectScript } from '@/lib/platform/inject';
import { shareChannel, type Shareable } from '@/lib/protocol/sharing';

/** The result of the script that Quoth injects to share. */
export interface ShareFrame {
  origin: string;
  canHoldOverlay: boolean;
}

const SCRIPT = '/share.js';

/** Another site's frame is open to Quoth if the user has granted that site. */
async function captureInFrame({ tabId, frameId: clicked }: Gesture, frameUrl = ''): Promise<CapturedQuote | undefined> {
  for (const { frameId, result } of await injectIntoAllFrames<ShareFrame>(tabId, SCRIPT)) {
    if (!frameId || (clicked ? frameId !== clicked : result.origin !== URL.parse(frameUrl)?.origin)) continue;
    const captured = await shareChannel.send('captureQuote', { wantsPassageLink: false }, { tabId, frameId });
    if (captured.found !== 'none') return captured;
  }
  return undefined;
}

/** Nothing if the browser keeps Quoth out of the page. */
async function capture(gesture: Gesture, wantsPassageLink: boolean) {
  const { tabId } = gesture;
  const frame = await injectScript<ShareFrame>({ tabId }, SCRIPT).catch((error: unknown) => {
    if (!(error instanceof ClosedPageError)) throw error;
  });
  if (!frame) return undefined;
  const top = await shareChannel.send('captureQuote', { wantsPassageLink }, { tabId, frameId: 0 });
  const inner = top.found === 'foreign-frame' ? await captureInFrame(gesture, top.frameUrl) : undefined;
  return { ...(inner ?? top), facts: top.facts, hasOverlay: frame.canHoldOverlay };
}

/** What a gesture shares, or the reason why it shares nothing. */
export async function readShareable(gesture: Gesture, settings: Settings): Promise<Shareable | { problem: string }> {
  const captured = await capture(gesture, settings.passageLinks);
  const isClosed = !captured || captured.found === 'pdf' || captured.found === 'foreign-frame';
  const menuText = isClosed || captured.found === 'none' ? (gesture.selectionText ?? '') : '';
  if (captured?.found === 'password') return { problem: t('share.problem.password') };
  if (captured?.found === 'too-long' || menuText.length > MAX_QUOTE_LENGTH) {
    return { problem: t('share.problem.tooLong', { limit: MAX_QUOTE_LENGTH.toLocaleString(uiLanguage()) }) };
  }

  const quote = menuText ? quoteOfText(menuText) : (captured?.quote ?? []);
  // A PDF's title is known only to the tab.
  const facts = captured && captured.found !== 'pdf' ? captured.facts : { url: gesture.url, title: gesture.title };
  const excerpt = makeExcerpt(quote, facts, captured?.directive);
  if (!quote.length && !excerpt.url)
    return { problem: t(captured ? 'share.problem.nothing' : 'share.problem.closedPage') };

  const remark = () => {
    if (!excerpt.url) return undefined;
    if (menuText) return t('share.remark.closedWithText');
    if (isClosed)
      return t(settings.shareMenuItem ? 'share.remark.closedWithoutText' : 'share.remark.closedWithoutMenu');
    if (!quote.length) return t('share.remark.nothingSelected');
    return settings.passageLinks && !captured.directive ? t('share.remark.noPassageLink') : undefined;
  };
  return { excerpt, remark: remark(), hasOverlay: captured?.hasOverlay ?? false };
}
