import browser from 'webextension-polyfill';
import { currentVoices, refreshVoices } from '@/lib/background/engines/catalog';
import { notifyOfError } from '@/lib/background/notices/notify';
import { voicesChannel } from '@/lib/protocol/voices';

function refresh(): void {
  refreshVoices().catch((error: unknown) => notifyOfError(undefined, error));
}

export function startVoices(): void {
  // A browser loads its voices only once it is asked, so ask before the user does.
  browser.runtime.onStartup.addListener(refresh);
  browser.runtime.onInstalled.addListener(refresh);
  voicesChannel.listen('loadVoices', 'extension', async () => void (await currentVoices()));

  if (import.meta.env.FIREFOX) {
    // This event does not wake the page, so the list may have changed while it slept.
    speechSynthesis.addEventListener('voiceschanged', refresh);
    refresh();
  } else {
    chrome.tts.onVoicesChanged.addListener(refresh);
  }
}
