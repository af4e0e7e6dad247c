import type { ComponentChildren } from 'preact';
import { NoticeList } from '@/components/controls/NoticeList';
import type { Notices } from '@/lib/client/use-notices';
import { t } from '@/lib/platform/i18n';
import { Brand } from './Brand';
import './page-shell.css';

const PAGES = ['welcome', 'voices', 'reader', 'quotes', 'polyglot', 'options', 'privacy'] as const;

interface Props {
  current?: (typeof PAGES)[number];
  title: string;
  lead?: string;
  notices?: Notices;
  children: ComponentChildren;
}

/** The frame of every page that opens in a tab. */
export function PageShell({ current, title, lead, notices, children }: Props) {
  return (
    <div class={`shell shell-${current ?? 'plain'}`}>
      <header class="shell-bar">
        <Brand />
        <nav aria-label={t('pages.label')}>
          {PAGES.map((page) => (
            <a key={page} href={`/${page}.html`} aria-current={page === current ? 'page' : undefined}>
              {t(`pages.${page}`)}
            </a>
          ))}
        </nav>
      </header>
      <main>
        <div class="shell-heading">
          <h1>{title}</h1>
          {lead && <p>{lead}</p>}
        </div>
        {children}
        {notices && <NoticeList notices={notices} />}
      </main>
    </div>
  );
}
