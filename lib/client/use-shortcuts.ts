import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';

/** The keys by command; empty for a command that has none. */
export type Shortcuts = Partial<Record<string, string>>;

/** The shortcuts as the browser has really bound them, which need not be what the manifest suggests. */
export function useShortcuts(): Shortcuts | undefined {
  const [shortcuts, setShortcuts] = useState<Shortcuts>();
  useEffect(() => {
    const read = () =>
      void browser.commands
        .getAll()
        .then((commands) =>
          setShortcuts(Object.fromEntries(commands.map(({ name = '', shortcut }) => [name, shortcut]))),
        );
    read();
    // Chromium has no event for a change, which is made in another tab.
    addEventListener('focus', read);
    return () => removeEventListener('focus', read);
  }, []);
  return shortcuts;
}

export function openShortcutSettings(): void {
  if (import.meta.env.FIREFOX) void browser.commands.openShortcutSettings();
  else void browser.tabs.create({ url: 'chrome://extensions/shortcuts' });
}
