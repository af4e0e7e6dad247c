import '@/components/page/page.css';
import { startPage } from '@/lib/client/start-page';
import { t } from '@/lib/platform/i18n';
import { Welcome } from './Welcome';
import './welcome.css';

startPage(t('pages.title', { page: t('pages.welcome') }), <Welcome />);
