import browser from 'webextension-polyfill';
import type { PlaybackView } from './view';

export const STOP_MENU_ITEM = 'stop-speaking';
const BADGES = { speaking: '▶', paused: '❚❚', idle: '' };
// Both browsers stop the background after 30 s without an extension call, even while it speaks.
const HEARTBEAT_MS = 10_000;

export function keepAwake(): () => void {
  const heartbeat = setInterval(() => void browser.runtime.getPlatformInfo(), HEARTBEAT_MS);
  return () => clearInterval(heartbeat);
}

let shown: keyof typeof BADGES | undefined;
let letSleep: (() => void) | undefined;

/** Shows on every tab that Quoth is reading, offers a way to stop it there, and keeps the worker up meanwhile. */
export async function showPresence(status: PlaybackView['status'] | 'idle'): Promise<void> {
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
