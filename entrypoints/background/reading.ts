import browser from 'webextension-polyfill';
import { t } from '@/lib/i18n';
import { primaryLanguage } from '@/lib/language/tags';
import { isAllowedSender } from '@/lib/messaging/channel';
import { readingChannel } from '@/lib/messaging/reading';
import { noticeChannel, type NoticeRequest } from '@/lib/notices/notice';
import { notify, notifyOfError } from '@/lib/notices/notify';
import { refusalNotice } from '@/lib/notices/refusals';
import { keepSettingsCurrent } from '@/lib/playback/environment';
import { inspectTab } from '@/lib/playback/inspect';
import { control, currentReading, restoreReading, startReading } from '@/lib/playback/playback';
import { STOP_MENU_ITEM } from '@/lib/playback/presence';
import { preview } from '@/lib/playback/preview';
import { speakFound, speakOrStop } from '@/lib/playback/speak-tab';
import { PLAYBACK_ACTIONS } from '@/lib/playback/view';
import { startWarmingUp, warmUpOn } from '@/lib/playback/warm-up';
import { MAX_TEXT_LENGTH, plainSource } from '@/lib/speech/source-text';
import { RATE } from '@/lib/storage/rate';
import { updateSettings } from '@/lib/storage/settings';
import { captureTab } from '@/lib/tabs/capture-tab';
import { gestureIn, isFromMenu, onGesture } from '@/lib/tabs/gesture';
import { putMenuItem } from '@/lib/tabs/menu';
import { isSpeakable } from '@/lib/text/clean';

const SPEAK = 'speak-selection';
// A page that hangs must not hold up the commands behind it for ever.
const LONGEST_TURN_MS = 3000;

let queue: Promise<unknown> = Promise.resolve();
let turnsBegun = 0;

/** Commands wait for start-up and run one at a time, in the order in which the user gave them. */
function inTurn<T>(command: (isOvertaken: () => boolean) => T | Promise<T>): Promise<T> {
  const turn = queue;
  const result = turn.then(() => {
    const own = ++turnsBegun;
    return command(() => turnsBegun > own);
  });
  const patience = turn.then(() => new Promise((resolve) => setTimeout(resolve, LONGEST_TURN_MS)));
  queue = Promise.race([result, patience]).catch(() => {}); // the caller reports it
  return result;
}

// Browsers keep menu items across restarts, with an old language's title or a reading's visibility.
async function setUpMenu(): Promise<void> {
  await putMenuItem(SPEAK, { title: t('menu.speak'), contexts: ['selection'] });
  // The page context excludes selections, so the two never fold into a submenu.
  await putMenuItem(STOP_MENU_ITEM, { title: t('menu.stop'), contexts: ['page'], visible: !!currentReading() });
}

function listenToGestures(): void {
  onGesture(SPEAK, (gesture) => {
    const capturing = captureTab(gesture);
    capturing.catch(() => {}); // awaited in its turn
    warmUpOn(gesture.selectionText);
    return inTurn(async (isOvertaken) => {
      const found = await capturing;
      if (!isOvertaken()) await (isFromMenu(gesture) ? speakFound : speakOrStop)(gesture, found);
    });
  });
  onGesture('toggle-pause', ({ tabId }) =>
    inTurn(() =>
      currentReading() ? control('toggle') : notify(tabId, { tone: 'info', text: t('notice.nothingToPause') }),
    ),
  );
  onGesture(STOP_MENU_ITEM, () => inTurn(() => control('stop')));
}

async function speakTab(tabId: number, lang?: string): Promise<void> {
  const gesture = await gestureIn(tabId);
  await speakFound(gesture, await captureTab(gesture), lang).catch((error: unknown) => notifyOfError(tabId, error));
}

async function setRate(rate: number): Promise<void> {
  const clamped = Math.min(Math.max(Math.round(rate * 10) / 10, RATE.min), RATE.max);
  const language = primaryLanguage(currentReading()?.lang ?? 'und');
  await updateSettings(({ rates }) =>
    language in rates ? { rates: { ...rates, [language]: clamped } } : { rate: clamped },
  );
}

/** A web page may steer only its own reading. */
const maySteer = (sender: chrome.runtime.MessageSender) =>
  isAllowedSender(sender, 'extension') || sender.tab?.id === currentReading()?.request.tabId;

function listenToPages(): void {
  readingChannel.listen('inspectTab', 'extension', async ({ tabId }) => inspectTab(await gestureIn(tabId)));
  readingChannel.listen('speakTab', 'extension', ({ tabId, lang }) => inTurn(() => speakTab(tabId, lang)));
  readingChannel.listen('speakText', 'extension', ({ text, ...forced }, { tab }) =>
    inTurn(async () => {
      const refusal = text.length > MAX_TEXT_LENGTH ? 'tooLong' : isSpeakable(text) ? undefined : 'noWords';
      if (!refusal) return startReading({ kind: 'typed', tabId: tab?.id, source: plainSource(text) }, forced);
      await notify(undefined, refusalNotice(refusal));
      return undefined;
    }),
  );
  readingChannel.listen('preview', 'extension', (request) => queue.then(() => preview(request)));
  readingChannel.listen('force', 'extension', (forced) => inTurn(() => currentReading()?.reader.force(forced)));
  readingChannel.listen('control', 'anywhere', (action, sender) =>
    inTurn(() => void (PLAYBACK_ACTIONS.includes(action) && maySteer(sender) && control(action))),
  );
  readingChannel.listen('setRate', 'anywhere', (rate, sender) =>
    inTurn(() => (Number.isFinite(rate) && maySteer(sender) ? setRate(rate) : undefined)),
  );
  readingChannel.listen('wake', 'anywhere', (id) => inTurn(() => currentReading()?.id === id));
}

async function runNoticeAction(request: NoticeRequest, pageTabId: number | undefined): Promise<void> {
  if (request.kind === 'use-voice') {
    await updateSettings(({ voices }) => ({ voices: { ...voices, [request.lang]: request.voiceId } }));
    if (pageTabId !== undefined) await inTurn(() => (currentReading() ? undefined : speakTab(pageTabId)));
    return;
  }
  const path =
    request.kind === 'open-voice-help'
      ? '/welcome.html#voices'
      : `/site-access.html?origin=${encodeURIComponent(request.origin)}`;
  await browser.tabs.create({ url: browser.runtime.getURL(path) });
}

export function startSpeaking(): void {
  for (const event of [browser.runtime.onInstalled, browser.runtime.onStartup])
    event.addListener(() => void setUpMenu());
  listenToGestures();
  listenToPages();
  noticeChannel.listen('runNoticeAction', 'anywhere', (request, sender) => {
    const pageTabId = isAllowedSender(sender, 'extension') ? undefined : sender.tab?.id;
    return runNoticeAction(request, pageTabId).catch((error: unknown) => notifyOfError(pageTabId, error));
  });
  const settingsAtHand = keepSettingsCurrent(() => currentReading()?.reader.refresh());
  queue = Promise.all([settingsAtHand, restoreReading()]).catch((error: unknown) => notifyOfError(undefined, error));
  startWarmingUp();
}
