// Chromium lets an extension suggest only four shortcuts, so the player listens for its own while it is on the page.
// On macOS, Option+Shift types letters.
const isMac = navigator.userAgent.includes('Mac OS');

export const PLAYER_KEY = `${isMac ? 'Control' : 'Alt'}+Shift+L`;

export const isPlayerKey = ({ isTrusted, code, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  isTrusted && code === 'KeyL' && shiftKey && !metaKey && ctrlKey === isMac && altKey !== isMac;
