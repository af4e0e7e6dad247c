import { shorten } from './shorten';

/** Windows hands an app no longer an address than this. */
const LONGEST_ADDRESS = 2000;
const LONGEST_NAME = 80;

/** A name that every file system takes, and that Obsidian can link to. */
export function noteName(title: string): string {
  const plain = title.replace(/[\\/:*?"<>|#^[\]%\p{Cc}\p{Cf}\s]+/gu, ' ');
  const name = shorten(plain, (start) => start.length <= LONGEST_NAME).replace(/^[ .]+|[ .]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name) ? `_${name}` : name || 'Quotes';
}

/** Adds to the note of that title, or makes it. A long text is left for Obsidian to take from the clipboard. */
export function obsidianLink(title: string, text: string, vault: string): { href: string; needsClipboard: boolean } {
  const inVault = vault.trim() && `vault=${encodeURIComponent(vault.trim())}&`;
  const start = `obsidian://new?${inVault}file=${encodeURIComponent(noteName(title))}&append=true`;
  const whole = `${start}&content=${encodeURIComponent(text)}`;
  const needsClipboard = whole.length > LONGEST_ADDRESS;
  return { href: needsClipboard ? `${start}&clipboard=true` : whole, needsClipboard };
}
