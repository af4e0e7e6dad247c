import { gestureIn, type Gesture } from '@/lib/background/gesture';
import { notify, notifyOfError } from '@/lib/background/notices/notify';
import { refusalNotice, siteAccessAction } from '@/lib/background/notices/refusals';
import { isNewTip } from '@/lib/background/notices/tips';
import type { ReadingRequest } from '@/lib/core/narrator/reading-request';
import { t } from '@/lib/platform/i18n';
import { clearNotice } from '@/lib/protocol/latest-notice';
import { listeningChannel } from '@/lib/protocol/listening';
import { captureTab, captureUnmarkedMainText, type TabText } from './capture-tab';
import { control, currentReading, startReading } from './current-reading';

async function offerSiteAccess(tabId: number, origin: string): Promise<void> {
  if (!(await isNewTip('frame-access'))) return;
  await notify(tabId, { tone: 'info', text: t('advice.frameAccess'), action: siteAccessAction(origin) });
}

/** Speaks what was found in a tab, or says why not. */
export async function speakFound(gesture: Gesture, selected: TabText, lang?: string): Promise<void> {
  const found = selected.kind === 'none' && !selected.request ? await captureUnmarkedMainText(gesture) : selected;
  if (found.kind === 'refused') return notify(gesture.tabId, refusalNotice(found.refusal, found.foreignOrigin));
  if (!found.request) return notify(gesture.tabId, refusalNotice('noText'));
  startReading(found.request, { lang });
  await clearNotice();
  if (found.kind === 'selection' && found.foreignOrigin) await offerSiteAccess(gesture.tabId, found.foreignOrigin);
}

/** Speak in the popup, or in a notice. */
export async function speakTab(tabId: number, lang?: string): Promise<void> {
  const gesture = await gestureIn(tabId);
  await speakFound(gesture, await captureTab(gesture), lang).catch((error: unknown) => notifyOfError(tabId, error));
}

const isSameSelection = (a: ReadingRequest, b: ReadingRequest) =>
  a.tabId === b.tabId &&
  a.selectionKey === b.selectionKey &&
  b.source?.text.slice(0, 500) === a.source?.text.slice(0, 500);

/** The shortcut: a new selection is spoken; with the same one, or none, it stops what is speaking. */
export async function speakOrStop(gesture: Gesture, found: TabText): Promise<void> {
  const reading = currentReading();
  const isEmpty = found.kind === 'none' || (found.kind === 'refused' && found.refusal !== 'tooLong');
  if (reading?.narrator.isSpeaking) {
    if (isEmpty || (found.kind === 'selection' && isSameSelection(reading.request, found.request)))
      return control('stop');
  } else if (reading?.request.tabId === gesture.tabId && found.kind === 'none') {
    return control('resume');
  }
  const mayBeOwnPage =
    found.kind === 'refused' && found.refusal === 'closedPage' && gesture.url?.startsWith(location.origin);
  if (mayBeOwnPage && (await listeningChannel.send('speakOwnText', undefined, gesture.tabId).catch(() => false)))
    return;
  await speakFound(gesture, found);
}
