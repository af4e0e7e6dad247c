import { t } from '@/lib/i18n';
import { cardPage } from '@/lib/sharing/handover';
import { startPage } from '@/lib/ui/start-page';
import { CardPage } from './CardPage';
import '@/components/page.css';
import '@/components/share/design-choices.css';
import './card-page.css';

void cardPage.receive().then((content) => startPage(t('card.title'), <CardPage content={content} />));
