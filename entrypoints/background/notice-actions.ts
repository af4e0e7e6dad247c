import browser from 'webextension-polyfill';
import { isAllowedSender } from '@/lib/messaging/channel';
import { noticeChannel, type NoticeRequest } from '@/lib/notices/notice';
import { notifyOfError } from '@/lib/notices/notify';
import { currentReading } from '@/lib/playback/playback';
import { speakTab } from '@/lib/playback/speak-tab';
import { inTurn } from '@/lib/playback/turns';
import { updateSettings } from '@/lib/storage/settings';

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

export function startNoticeActions(): void {
  noticeChannel.listen('runNoticeAction', 'anywhere', (request, sender) => {
    const pageTabId = isAllowedSender(sender, 'extension') ? undefined : sender.tab?.id;
    return runNoticeAction(request, pageTabId).catch((error: unknown) => notifyOfError(pageTabId, error));
  });
}
