import { useEffect, useRef } from 'preact/hooks';
import type { ContentsEntry } from '@/lib/dom/documents/open-document';
import { t } from '@/lib/platform/i18n';

interface Props {
  /** Absent while they are being read. */
  entries?: ContentsEntry[];
  section: number;
  onGo: (entry: ContentsEntry) => void;
  onClose: () => void;
}

export function Contents({ entries, section, onGo, onClose }: Props) {
  const panel = useRef<HTMLElement>(null);
  const current =
    entries?.find((entry) => entry.section === section) ?? entries?.findLast((entry) => entry.section < section);
  useEffect(() => {
    const list = panel.current!;
    const button = list.querySelector<HTMLElement>('[aria-current]') ?? list.querySelector('button');
    list.scrollTop = (button?.offsetTop ?? 0) - list.clientHeight / 3;
    button?.focus({ preventScroll: true });
  }, [entries]);

  return (
    <nav
      class="reader-contents"
      ref={panel}
      aria-label={t('reader.contents')}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <h2>{t('reader.contents')}</h2>
      {entries?.length === 0 && <p class="muted">{t('reader.noContents')}</p>}
      <ol>
        {entries?.map((entry, index) => (
          <li key={index} style={{ '--depth': Math.min(entry.depth, 4) }}>
            <button type="button" dir="auto" aria-current={entry === current || undefined} onClick={() => onGo(entry)}>
              {entry.title}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
