import browser from 'webextension-polyfill';
import { gestureIn, onGesture } from '@/lib/background/gesture';
import { notify, notifyOfError } from '@/lib/background/notices/notify';
import { readShareable } from '@/lib/background/sharing/read-shareable';
import { copyFromBackground, shareGesture } from '@/lib/background/sharing/share-gesture';
import { keepShareMenuItem, SHARE_GESTURE } from '@/lib/background/sharing/share-menu';
import * as fromPages from '@/lib/protocol/from-pages/sharing';
import { cardPage } from '@/lib/protocol/handover';
import { readSettings } from '@/lib/protocol/settings';
import { shareChannel } from '@/lib/protocol/sharing';

export function startSharing(): void {
  onGesture(SHARE_GESTURE, shareGesture);
  keepShareMenuItem((error) => void notifyOfError(undefined, error));

  shareChannel.listen('readShareable', 'extension', async ({ tabId }) =>
    readShareable(await gestureIn(tabId), await readSettings()),
  );
  shareChannel.listen('confirmShare', 'extension', ({ tabId, text }) => notify(tabId, { tone: 'success', text }));
  shareChannel.listen('copyShared', fromPages.copyShared, copyFromBackground);
  shareChannel.listen('openCard', fromPages.openCard, (content, { tab }) => cardPage.open(content, tab));
  shareChannel.listen('openShareSettings', fromPages.openShareSettings, async () => {
    await browser.tabs.create({ url: browser.runtime.getURL('/options.html#sharing') });
  });
}
