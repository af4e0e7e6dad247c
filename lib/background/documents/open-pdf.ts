import browser from 'webextension-polyfill';
import { looksLikePdf } from '@/lib/core/documents/pdf-tab';

interface Tab {
  tabId: number;
  url?: string;
  title?: string;
}

/** Whether the reason for which a tab gave no text is that it shows a PDF. */
export const showsPdf = (tab: Tab, refusal: string): boolean =>
  refusal === 'pdf' || (refusal === 'closedPage' && looksLikePdf(tab));

/**
 * Reads a tab's PDF in the reader, and says whether there was one. The reader gets a tab of its own, because the
 * right to fetch the file lasts only while the first tab shows it.
 */
export async function openPdfInReader(tab: Tab, refusal: string): Promise<boolean> {
  if (!tab.url || !showsPdf(tab, refusal)) return false;
  const reader = browser.runtime.getURL(`/reader.html?${new URLSearchParams({ url: tab.url })}`);
  const url = `${reader}&speak`;
  const [{ index, windowId }, contexts] = await Promise.all([
    browser.tabs.get(tab.tabId),
    chrome.runtime.getContexts({ contextTypes: ['TAB'], documentUrls: [reader] }),
  ]);
  const open = contexts.find((context) => context.windowId === windowId);
  if (open) await browser.tabs.update(open.tabId, { url, active: true });
  else await browser.tabs.create({ url, windowId, index: index + 1, openerTabId: tab.tabId });
  return true;
}
