import type { PlaybackCommand } from '@/lib/core/narrator/commands';
import type { Chromium } from './launch';

/** One of Quoth's pages in a tab behind the others, to steer a reading as the popup does. It keeps no worker awake. */
export async function openRemoteControl(quoth: Chromium) {
  const tab = await quoth.openExtensionPage('privacy.html');
  await quoth.page.bringToFront();
  return {
    tab,
    /** Returns `Date.now()` when the command was sent. */
    control: (command: PlaybackCommand) =>
      tab.evaluate(async (data) => {
        const timestamp = Date.now();
        await chrome.runtime.sendMessage({ id: 1, type: 'control', data, timestamp });
        return timestamp;
      }, command),
  };
}
