import browser from 'webextension-polyfill';
import { t } from '@/lib/i18n';
import { onSettingsChanged, readSettings } from '@/lib/storage/settings';

/** Of both the shortcut and the menu item. */
export const SHARE_GESTURE = 'share-selection';

/** Keeps the optional menu item in step with its setting. */
export function keepShareMenuItem(onError: (error: unknown) => void): void {
  let isShown: boolean | undefined;
  let changes = Promise.resolve();

  async function apply(): Promise<void> {
    const { shareMenuItem } = await readSettings();
    if (shareMenuItem === isShown) return;
    // The browser keeps items while the worker sleeps, and has no way to ask whether one exists.
    await browser.contextMenus.remove(SHARE_GESTURE).catch(() => undefined);
    if (shareMenuItem) {
      browser.contextMenus.create({ id: SHARE_GESTURE, title: t('share.menuItem'), contexts: ['selection'] });
    }
    isShown = shareMenuItem;
  }

  const update = () => void (changes = changes.then(apply).catch(onError));
  browser.runtime.onInstalled.addListener(update);
  browser.runtime.onStartup.addListener(update);
  onSettingsChanged(update);
}
