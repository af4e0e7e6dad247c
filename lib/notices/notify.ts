import browser from 'webextension-polyfill';
import { t } from '@/lib/i18n';
import { injectScript } from '@/lib/tabs/inject';
import { latestNotice } from './latest-notice';
import { noticeChannel, type Notice } from './notice';

const BADGES = {
  info: { text: 'i', color: '#4f46b8' },
  success: { text: '✓', color: '#1a7048' },
  problem: { text: '!', color: '#b3261e' },
};

async function showOnPage(tabId: number, notice: Notice): Promise<boolean> {
  try {
    if (!(await injectScript<boolean>({ tabId }, '/notice.js'))) return false;
    await noticeChannel.send('showNotice', notice, { tabId, frameId: 0 });
    return true;
  } catch {
    return false;
  }
}

async function showOnIcon(tabId: number | undefined, { text, tone }: Notice): Promise<void> {
  await Promise.all([
    browser.action.setBadgeBackgroundColor({ tabId, color: BADGES[tone].color }),
    browser.action.setTitle({ tabId, title: text }),
    browser.action.setBadgeText({ tabId, text: BADGES[tone].text }),
  ]);
}

/**
 * Tells the user on the tab's page; failing that, on the toolbar icon. Open extension pages hear of it
 * too; with no tab, it is for them alone.
 */
export async function notify(tabId: number | undefined, notice: Notice): Promise<void> {
  const isUnseen = tabId === undefined || !(await showOnPage(tabId, notice));
  if (isUnseen && tabId !== undefined) await showOnIcon(tabId, notice).catch(() => showOnIcon(undefined, notice));
  await latestNotice.set({ ...notice, tabId, time: Date.now(), isUnseen });
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The last resort for an error that nothing else expects. */
export function notifyOfError(tabId: number | undefined, error: unknown): Promise<void> {
  return notify(tabId, { tone: 'problem', text: t('notice.unexpected', { reason: reasonOf(error) }) });
}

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
