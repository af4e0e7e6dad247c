import browser from 'webextension-polyfill';
import { notify, notifyOfError } from '@/lib/notices/notify';
import { cardContent } from '@/lib/share/card-content';
import { shareChannel } from '@/lib/sharing/channel';
import { cardPage } from '@/lib/sharing/handover';
import { readShareable } from '@/lib/sharing/read-shareable';
import { copyFromBackground, shareGesture } from '@/lib/sharing/share-gesture';
import { keepShareMenuItem, SHARE_GESTURE } from '@/lib/sharing/share-menu';
import { readSettings } from '@/lib/storage/settings';
import { gestureIn, onGesture } from '@/lib/tabs/gesture';

export function startSharing(): void {
  onGesture(SHARE_GESTURE, shareGesture);
  keepShareMenuItem((error) => void notifyOfError(undefined, error));

  shareChannel.listen('readShareable', 'extension', async ({ tabId }) =>
    readShareable(await gestureIn(tabId), await readSettings()),
  );
  shareChannel.listen('confirmShare', 'extension', ({ tabId, text }) => notify(tabId, { tone: 'success', text }));
  shareChannel.listen('copyShared', 'anywhere', copyFromBackground);
  shareChannel.listen('openCard', 'anywhere', (excerpt, { tab }) => cardPage.open(cardContent(excerpt), tab));
  shareChannel.listen('openShareSettings', 'anywhere', async () => {
    await browser.tabs.create({ url: browser.runtime.getURL('/options.html#sharing') });
  });
}
