import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '@/components/controls/Button';
import { TextField } from '@/components/controls/TextField';
import { parseTags, type SavedQuote } from '@/lib/core/saved-quotes/saved-quote';
import { t } from '@/lib/platform/i18n';

type Change = Partial<Pick<SavedQuote, 'note' | 'tags'>>;

interface Props {
  saved: SavedQuote;
  /** Tells whether it was written. */
  onSave: (change: Change) => Promise<boolean>;
  onDone: () => void;
}

const TYPING_PAUSE_MS = 600;

/** Only a field that was typed in is written, so that another page's change to the other one stands. */
export function NoteEditor({ saved, onSave, onDone }: Props) {
  const form = useRef<HTMLFormElement>(null);
  const [note, setNote] = useState<string>();
  const [tags, setTags] = useState<string>();
  const unsaved = useRef<Change>({});

  async function save(): Promise<boolean> {
    const change = unsaved.current;
    unsaved.current = {};
    const isSaved = !Object.keys(change).length || (await onSave(change));
    if (!isSaved) unsaved.current = { ...change, ...unsaved.current };
    return isSaved;
  }

  useLayoutEffect(() => {
    form.current?.querySelector('textarea')?.focus();
    const saveNow = () => void save();
    document.addEventListener('visibilitychange', saveNow);
    addEventListener('beforeunload', saveNow);
    return () => {
      document.removeEventListener('visibilitychange', saveNow);
      removeEventListener('beforeunload', saveNow);
      saveNow();
    };
  }, []);
  // Tags wait until their field is left: half a tag would take the quote out of a filtered list.
  useEffect(() => {
    const timer = setTimeout(() => void (unsaved.current.tags ?? save()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [note]);

  function finish(event: Event): void {
    event.preventDefault();
    void save().then((isSaved) => isSaved && onDone());
  }

  return (
    <form
      ref={form}
      class="note-editor"
      onSubmit={finish}
      onKeyDown={(event) => event.key === 'Escape' && !event.isComposing && finish(event)}
    >
      <TextField
        label={t('quotesPage.note')}
        rows={3}
        value={note ?? saved.note}
        onInput={(typed) => setNote((unsaved.current.note = typed))}
      />
      <TextField
        label={t('quotesPage.tags')}
        placeholder={t('quotesPage.tagsHint')}
        value={tags ?? saved.tags.join(', ')}
        onInput={(typed) => {
          setTags(typed);
          unsaved.current.tags = parseTags(typed);
        }}
        onCommit={() => void save()}
      />
      <Button type="submit" variant="primary">
        {t('quotesPage.done')}
      </Button>
    </form>
  );
}
