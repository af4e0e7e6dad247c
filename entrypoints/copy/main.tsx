// Shows a quote that the clipboard refused, when the page it came from cannot hold the sheet.
import { Card } from '@/components/Card';
import { CopyByHand } from '@/components/share/CopyByHand';
import { t } from '@/lib/i18n';
import { copyPage } from '@/lib/sharing/handover';
import { startPage } from '@/lib/ui/start-page';
import '@/components/page.css';
import './copy.css';

const title = t('share.copyPageTitle');

void copyPage.receive().then((text) =>
  startPage(
    title,
    <main class="copy-page">
      <Card level={1} title={title} description={t(text ? 'share.problem.clipboard' : 'share.problem.expired')}>
        {text && <CopyByHand text={text} rows={12} />}
      </Card>
    </main>,
  ),
);
