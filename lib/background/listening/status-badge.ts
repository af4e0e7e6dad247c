import browser from 'webextension-polyfill';
import type { PlaybackView } from '@/lib/core/narrator/view';
import { keepAwake } from '@/lib/platform/keep-awake';

export const STOP_MENU_ITEM = 'stop-speaking';
const BADGES = { speaking: '▶', paused: '❚❚', finished: '', idle: '' };

let shown: keyof typeof BADGES | undefined;
let letSleep: (() => void) | undefined;

/** Shows on every tab that Quoth is reading, offers a way to stop it there, and keeps the worker up meanwhile. */
export async function showStatus(status: PlaybackView['status'] | 'idle'): Promise<void> {
  if (status === shown) return;
  shown = status;
  letSleep?.();
  letSleep = status === 'speaking' ? keepAwake() : undefined;
  // Right after installation the menu item may not exist yet; the player and the shortcut stop a reading too.
  await Promise.allSettled([
    browser.action.setBadgeBackgroundColor({ color: '#4f46b8' }),
    browser.action.setBadgeText({ text: BADGES[status] }),
    browser.contextMenus.update(STOP_MENU_ITEM, { visible: status !== 'idle' }),
  ]);
}
