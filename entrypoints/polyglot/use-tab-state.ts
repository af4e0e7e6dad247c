import { useLayoutEffect, useState } from 'preact/hooks';

/** State that lasts as long as the tab, so that neither a reload nor a visit to the settings loses it. */
export function useTabState(key: string) {
  const [value, setValue] = useState(() => sessionStorage.getItem(key) ?? undefined);
  useLayoutEffect(() => {
    function save(): void {
      sessionStorage.removeItem(key);
      if (value) sessionStorage.setItem(key, value);
    }
    addEventListener('pagehide', save);
    return () => removeEventListener('pagehide', save);
  }, [value]);
  return [value, setValue] as const;
}
