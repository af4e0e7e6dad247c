import '@/components/page.css';
import { t } from '@/lib/i18n';
import { startPage } from '@/lib/ui/start-page';
import { Polyglot } from './Polyglot';
import './polyglot.css';

startPage(t('pages.title', { page: t('pages.polyglot') }), <Polyglot />);
