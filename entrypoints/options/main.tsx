import '@/components/page/page.css';
import { startPage } from '@/lib/client/start-page';
import { t } from '@/lib/platform/i18n';
import { Options } from './Options';
import './options.css';

startPage(t('pages.title', { page: t('pages.options') }), <Options />);
