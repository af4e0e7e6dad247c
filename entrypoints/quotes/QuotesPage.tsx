import { useEffect } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { StatusMessage } from '@/components/controls/StatusMessage';
import { PageShell } from '@/components/page/PageShell';
import { useNotices } from '@/lib/client/use-notices';
import { t } from '@/lib/platform/i18n';
import { QuoteLibrary } from './QuoteLibrary';
import { useLibrary } from './use-library';

// Firefox gives a private window a storage of its own, which is empty.
const isCutOff = import.meta.env.FIREFOX && browser.extension.inIncognitoContext;

export function QuotesPage() {
  const notices = useNotices();
  const { library, failure } = useLibrary();
  // A refusal costs nothing: the permission for unlimited storage already keeps the browser from clearing it.
  useEffect(() => void navigator.storage.persist().catch(() => false), []);

  const problem = isCutOff
    ? t('quotesPage.privateWindow')
    : failure
      ? t('quotesPage.unreadable', { reason: failure })
      : library?.damagedCount && t('quotesPage.damaged', { count: library.damagedCount });
  return (
    <PageShell current="quotes" title={t('pages.quotes')} lead={t('quotesPage.lead')} notices={notices}>
      <StatusMessage message={problem ? { tone: 'problem', text: problem } : undefined} />
      {library && !isCutOff && <QuoteLibrary library={library} notices={notices} />}
    </PageShell>
  );
}
