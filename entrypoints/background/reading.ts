import browser from 'webextension-polyfill';
import { t } from '@/lib/i18n';
import { primaryLanguage } from '@/lib/language/tags';
import { isAllowedSender } from '@/lib/messaging/channel';
import { readingChannel } from '@/lib/messaging/reading';
import { notify, notifyOfError } from '@/lib/notices/notify';
import { refusalNotice } from '@/lib/notices/refusals';
import { keepSettingsCurrent } from '@/lib/playback/environment';
import { inspectTab } from '@/lib/playback/inspect';
import { control, currentReading, restoreReading, startReading } from '@/lib/playback/playback';
import { STOP_MENU_ITEM } from '@/lib/playback/presence';
import { preview } from '@/lib/playback/preview';
import { speakFound, speakOrStop, speakTab } from '@/lib/playback/speak-tab';
import { holdTurnsFor, inTurn } from '@/lib/playback/turns';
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
  // A preview waits for its turn, but does not hold up a Stop while it speaks.
  readingChannel.listen('preview', 'extension', (request) => inTurn(() => request).then(preview));
  readingChannel.listen('force', 'extension', (forced) => inTurn(() => currentReading()?.reader.force(forced)));
  readingChannel.listen('control', 'anywhere', (action, sender) =>
    inTurn(() => void (PLAYBACK_ACTIONS.includes(action) && maySteer(sender) && control(action))),
  );
  readingChannel.listen('setRate', 'anywhere', (rate, sender) =>
    inTurn(() => (Number.isFinite(rate) && maySteer(sender) ? setRate(rate) : undefined)),
  );
  readingChannel.listen('wake', 'anywhere', (id) => inTurn(() => currentReading()?.id === id));
}

export function startSpeaking(): void {
  for (const event of [browser.runtime.onInstalled, browser.runtime.onStartup])
    event.addListener(() => void setUpMenu());
  listenToGestures();
  listenToPages();
  const settingsAtHand = keepSettingsCurrent(() => currentReading()?.reader.refresh());
  holdTurnsFor(
    Promise.all([settingsAtHand, restoreReading()]).catch((error: unknown) => notifyOfError(undefined, error)),
  );
  startWarmingUp();
}
