import '@/components/page.css';
import { t } from '@/lib/i18n';
import { startPage } from '@/lib/ui/start-page';
import { Options } from './Options';
import './options.css';

startPage(t('pages.title', { page: t('pages.options') }), <Options />);
