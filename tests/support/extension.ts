import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import type { DesktopOptions } from './desktop/desktop';
import { until } from './until';

export interface LaunchOptions extends DesktopOptions {
  /** An unpacked extension. By default this checkout's build. */
  extensionDir?: string;
  /** The language of the browser's interface and its preferred one for pages. */
  locale?: string;
  colorScheme?: 'light' | 'dark';
  /** Leaves open the tab that the extension opens when it is installed. */
  keepWelcomePage?: boolean;
}

export const readManifest = (extensionDir: string): chrome.runtime.ManifestV3 =>
  JSON.parse(readFileSync(join(extensionDir, 'manifest.json'), 'utf8'));

/** Waits for a tab whose address holds this text. Firefox tells an extension page's address only from inside. */
export const findTab = (browser: Browser, urlPart: string): Promise<Page> =>
  until(`a tab with ${urlPart}`, async () => {
    for (const tab of await browser.pages()) {
      if ((await tab.evaluate(() => location.href).catch(() => '')).includes(urlPart)) return tab;
    }
  });

/** Left alone, it would hide a test's tab at some moment, and a hidden tab never answers a search by role. */
export async function closeWelcomePage(browser: Browser, extensionDir: string): Promise<void> {
  if (existsSync(join(extensionDir, 'welcome.html'))) await (await findTab(browser, '/welcome.html')).close();
}
