import { useEffect, useMemo, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { latestNotice, clearNotice, type PostedNotice } from '@/lib/protocol/latest-notice';
import { noticeChannel, type Notice, type NoticeRequest } from '@/lib/protocol/notices';

const MOST_AT_ONCE = 3;

export const ownTabId = async (): Promise<number | undefined> => (await browser.tabs.getCurrent())?.id;

/**
 * The messages that a page shows: its own, and the background's for the tab that `findTab` names.
 * With `showsWaiting`, it also takes the one that waits behind the toolbar icon's badge.
 */
export function useNotices(findTab = ownTabId, { showsWaiting = false } = {}) {
  const [list, setList] = useState<Notice[]>([]);

  const actions = useMemo(() => {
    const without = ({ text }: Notice, notices: Notice[]) => notices.filter((other) => other.text !== text);
    const dismiss = (notice: Notice) => setList((shown) => without(notice, shown));
    return {
      show: (notice: Notice) => setList((shown) => [...without(notice, shown), notice].slice(-MOST_AT_ONCE)),
      dismiss,
      dismissAll: () => setList([]),
      runAction: (notice: Notice, request: NoticeRequest) =>
        void noticeChannel.send('runNoticeAction', request).then(() => dismiss(notice)),
    };
  }, []);

  return { list, ...actions };
}

export type Notices = ReturnType<typeof useNotices>;
