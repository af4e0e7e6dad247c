import browser from 'webextension-polyfill';
import { reasonOf } from '@/lib/core/reason-of';
import { t } from '@/lib/platform/i18n';
import { injectScript } from '@/lib/platform/inject';
import { latestNotice } from '@/lib/protocol/latest-notice';
import { noticeChannel, type Notice } from '@/lib/protocol/notices';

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

/** The last resort for an error that nothing else expects. */
export function notifyOfError(tabId: number | undefined, error: unknown): Promise<void> {
  return notify(tabId, { tone: 'problem', text: t('notice.unexpected', { reason: reasonOf(error) }) });
}
