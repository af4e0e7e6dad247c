import '@/components/page/page.css';
import { startPage } from '@/lib/client/start-page';
import { t } from '@/lib/platform/i18n';
import { Polyglot } from './Polyglot';
import './polyglot.css';

startPage(t('pages.title', { page: t('pages.polyglot') }), <Polyglot />);
