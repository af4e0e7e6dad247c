import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import type { Input } from '../desktop/input';
import { until } from '../until';

/** On site-access.html, asks for access and says yes to the browser's own prompt. */
export async function allowSiteAccess(page: Page, input: Input): Promise<void> {
  const hasFocus = () => page.evaluate(() => document.hasFocus());
  await until('the permission', async () => {
    if (await page.evaluate(async () => (await chrome.permissions.getAll()).origins?.length)) return true;
    await (await page.$('::-p-text(Allow access)'))?.click();
    // The prompt starts on "Deny", and ignores "Allow" for half a second, with no sign of when that ends.
    await sleep(1000);
    if (!(await hasFocus())) await input.keys('Tab', 'Space');
    await until('the prompt to close', hasFocus);
    return false;
  });
}
