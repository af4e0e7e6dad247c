import { useLayoutEffect, useState } from 'preact/hooks';

const KEY = 'draft';

/** What the user has typed, if anything. It lasts as long as the tab, so a visit to the settings does not lose it. */
export function useDraft() {
  const [draft, setDraft] = useState(() => sessionStorage.getItem(KEY) ?? undefined);
  useLayoutEffect(() => {
    function save(): void {
      sessionStorage.removeItem(KEY);
      if (draft) sessionStorage.setItem(KEY, draft);
    }
    addEventListener('pagehide', save);
    return () => removeEventListener('pagehide', save);
  }, [draft]);
  return [draft, setDraft] as const;
}
