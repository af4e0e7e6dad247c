import '@/components/page/page.css';
import { startPage } from '@/lib/client/start-page';
import { t } from '@/lib/platform/i18n';
import { Reader } from './Reader';
import './reader.css';
import './pdf-pages.css';
import './reflowed.css';

startPage(t('pages.title', { page: t('pages.reader') }), <Reader />);
