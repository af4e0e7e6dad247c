import '@/components/page/page.css';
import { startPage } from '@/lib/client/start-page';
import { t } from '@/lib/platform/i18n';
import { VoicesPage } from './VoicesPage';
import './voices.css';

startPage(t('pages.title', { page: t('pages.voices') }), <VoicesPage />);
