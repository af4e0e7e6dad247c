import '@/components/page.css';
import { t } from '@/lib/i18n';
import { startPage } from '@/lib/ui/start-page';
import { Welcome } from './Welcome';
import './welcome.css';

startPage(t('pages.title', { page: t('pages.welcome') }), <Welcome />);
