import browser from 'webextension-polyfill';
import { sessionValue } from '@/lib/platform/session-value';
import type { Notice } from './notices';

export interface PostedNotice extends Notice {
  tabId?: number;
  time: number;
  /** No page could show it, so it waits behind the toolbar icon's badge for the popup. */
  isUnseen: boolean;
}

export const latestNotice = sessionValue<PostedNotice>('notice');

/** Clears the icon's badge, once its notice has been read or no longer holds. */
export async function clearNotice(): Promise<void> {
  const posted = await latestNotice.get();
  if (!posted) return;
  await latestNotice.clear();
  if (!posted.isUnseen || posted.tabId === undefined) return;
  // Null hands a tab back to the badge of all tabs. If the tab is gone, that one may hold the notice.
  const reset = (tabId?: number) =>
    Promise.all([
      browser.action.setBadgeText({ tabId, text: null }),
      browser.action.setTitle({ tabId, title: 'Quoth' }),
    ]);
  await reset(posted.tabId).catch(() => reset());
}
