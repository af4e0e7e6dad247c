import browser from 'webextension-polyfill';
import { gestureIn, isFromMenu, onGesture } from '@/lib/background/gesture';
import { captureTab } from '@/lib/background/listening/capture-tab';
import { holdCommandsFor, queueCommand } from '@/lib/background/listening/command-queue';
import { control, currentReading, restoreReading, startReading } from '@/lib/background/listening/current-reading';
import { keepSettingsCurrent } from '@/lib/background/listening/environment';
import { inspectTab } from '@/lib/background/listening/inspect';
import { preview } from '@/lib/background/listening/preview';
import { speakFound, speakOrStop, speakTab } from '@/lib/background/listening/speak-tab';
import { STOP_MENU_ITEM } from '@/lib/background/listening/status-badge';
import { startWarmingUp, warmUpOn } from '@/lib/background/listening/warm-up';
import { notify, notifyOfError } from '@/lib/background/notices/notify';
import { refusalNotice } from '@/lib/background/notices/refusals';
import { primaryLanguage } from '@/lib/core/language/tags';
import { RATE } from '@/lib/core/settings/rate';
import { MAX_TEXT_LENGTH, plainSource } from '@/lib/core/speech/source-text';
import { isSpeakable } from '@/lib/core/text/clean';
import { isOwnContext } from '@/lib/platform/channel';
import { t } from '@/lib/platform/i18n';
import { putMenuItem } from '@/lib/platform/menu';
import * as fromPages from '@/lib/protocol/from-pages/listening';
import { listeningChannel } from '@/lib/protocol/listening';
import { updateSettings } from '@/lib/protocol/settings';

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
    return queueCommand(async (isOvertaken) => {
      const found = await capturing;
      if (!isOvertaken()) await (isFromMenu(gesture) ? speakFound : speakOrStop)(gesture, found);
    });
  });
  onGesture('toggle-pause', ({ tabId }) =>
    queueCommand(() =>
      currentReading() ? control('toggle') : notify(tabId, { tone: 'info', text: t('notice.nothingToPause') }),
    ),
  );
  onGesture(STOP_MENU_ITEM, () => queueCommand(() => control('stop')));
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
  isOwnContext(sender) || sender.tab?.id === currentReading()?.request.tabId;

function listenToPages(): void {
  listeningChannel.listen('inspectTab', 'extension', async ({ tabId }) => inspectTab(await gestureIn(tabId)));
  listeningChannel.listen('speakTab', 'extension', ({ tabId, lang }) => queueCommand(() => speakTab(tabId, lang)));
  listeningChannel.listen('speakText', 'extension', ({ text, ...forced }, { tab }) =>
    queueCommand(async () => {
      const refusal = text.length > MAX_TEXT_LENGTH ? 'tooLong' : isSpeakable(text) ? undefined : 'noWords';
      if (!refusal) return startReading({ kind: 'typed', tabId: tab?.id, source: plainSource(text) }, forced);
      await notify(undefined, refusalNotice(refusal));
      return undefined;
    }),
  );
  // A preview waits for its turn, but does not hold up a Stop while it speaks.
  listeningChannel.listen('preview', 'extension', (request) => queueCommand(() => request).then(preview));
  listeningChannel.listen('force', 'extension', (forced) =>
    queueCommand(() => currentReading()?.narrator.force(forced)),
  );
  listeningChannel.listen('control', fromPages.control, (action, sender) =>
    queueCommand(() => void (maySteer(sender) && typeof action === 'string' && control(action))),
  );
  listeningChannel.listen('setRate', fromPages.setRate, (rate, sender) =>
    queueCommand(() => (maySteer(sender) ? setRate(rate) : undefined)),
  );
  listeningChannel.listen('wake', fromPages.readingId, (id) => queueCommand(() => currentReading()?.id === id));
}

export function startSpeaking(): void {
  for (const event of [browser.runtime.onInstalled, browser.runtime.onStartup])
    event.addListener(() => void setUpMenu());
  listenToGestures();
  listenToPages();
  const settingsAtHand = keepSettingsCurrent(() => currentReading()?.narrator.refresh());
  holdCommandsFor(
    Promise.all([settingsAtHand, restoreReading()]).catch((error: unknown) => notifyOfError(undefined, error)),
  );
  startWarmingUp();
}
