import '@/components/page/page.css';
import { startPage } from '@/lib/client/start-page';
import { t } from '@/lib/platform/i18n';
import { QuotesPage } from './QuotesPage';
import './quotes.css';

startPage(t('pages.title', { page: t('pages.quotes') }), <QuotesPage />);
