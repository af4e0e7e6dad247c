import { useEffect, useRef, useState } from 'preact/hooks';
import { offerToSpeak } from '@/lib/client/answer-speak';
import { fingerprintOf } from '@/lib/core/documents/identify';
import { DocumentProblem, type Cause } from '@/lib/core/documents/problem';
import { openDocument, type OpenDocument } from '@/lib/dom/documents/open-document';
import { t, uiLanguage } from '@/lib/platform/i18n';
import { addressOf, wantedOrigin, type Origin } from './address';
import { fetchOriginal } from './fetch-original';

export interface Opened {
  id: string;
  text: OpenDocument;
  origin: Origin;
  title: string;
  /** Of its kept place. */
  key: string;
  speaksAtOnce: boolean;
}

/** A file on its way in. */
export type Attempt = { origin: Origin } & (
  | { step: 'wanted' | 'opening' }
  | { step: 'locked'; wasWrong: boolean; answer: (password: string) => void }
  | { step: 'failed'; cause: Cause }
);

const stemOf = (name: string) => name.replace(/( ?\(\d+\))?\.(pdf|epub)$/i, '');

/** Opens files. The document on the screen stays until another has opened. */
export function useOpening() {
  const [wanted] = useState(wantedOrigin);
  const [opened, setOpened] = useState<Opened>();
  const [attempt, setAttempt] = useState<Attempt | undefined>(
    wanted && { origin: wanted, step: wanted.url ? 'opening' : 'wanted' },
  );
  const [damagedIds, setDamagedIds] = useState<string[]>([]);
  const hasOpened = useRef(false);
  const running = useRef<AbortController>(undefined);

  function cancel(): void {
    running.current?.abort();
    setAttempt(undefined);
  }

  async function open(origin: Origin, picked?: Blob, speaksAtOnce = false): Promise<void> {
    cancel();
    const { signal } = (running.current = new AbortController());
    const id = crypto.randomUUID();
    setAttempt({ origin, step: 'opening' });
    // Speak may come while the first document is still opening.
    const stopOffering = hasOpened.current ? undefined : offerToSpeak(() => ((speaksAtOnce = true), 'handled'));
    try {
      const file = picked ?? (await fetchOriginal(origin.url!, signal));
      const [text, fingerprint] = await Promise.all([
        openDocument(file, {
          askPassword: (wasWrong) =>
            new Promise((answer, reject) => {
              const giveUp = () => reject(new Error('No password was given'));
              if (signal.aborted) return giveUp();
              signal.addEventListener('abort', giveUp);
              setAttempt({ origin, step: 'locked', wasWrong, answer });
            }),
          onDamage: () => setDamagedIds((ids) => (ids.includes(id) ? ids : [...ids, id])),
          pageLabel: (page) => t('reader.pageNumber', { number: page.toLocaleString(uiLanguage()) }),
        }),
        fingerprintOf(file),
      ]);
      if (signal.aborted) return text.close();
      hasOpened.current = true;
      history.replaceState(null, '', addressOf(origin));
      setOpened({
        id,
        text,
        origin,
        title: text.facts.title || stemOf(origin.name),
        key: `file:${fingerprint}`,
        speaksAtOnce,
      });
      setAttempt(undefined);
    } catch (error) {
      stopOffering?.();
      if (signal.aborted) return;
      setAttempt(error instanceof DocumentProblem ? { origin, step: 'failed', cause: error.reason } : undefined);
      if (!(error instanceof DocumentProblem)) throw error;
    }
  }

  const fetchWanted = () => void (wanted?.url && open(wanted, undefined, wanted.speaks));
  useEffect(fetchWanted, []);

  return {
    opened,
    attempt,
    isDamaged: !!opened && damagedIds.includes(opened.id),
    cancel,
    fetchWanted,
    /** A file that is picked in place of a withheld one keeps the original's address. */
    pick: (file: File) =>
      void open(
        { name: file.name, url: wanted && stemOf(wanted.name) === stemOf(file.name) ? wanted.url : undefined },
        file,
      ),
  };
}

export type Opening = ReturnType<typeof useOpening>;
