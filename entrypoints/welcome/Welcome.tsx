import { AppWindow, Keyboard, MousePointerClick } from 'lucide';
import { useState } from 'preact/hooks';
import { Card } from '@/components/Card';
import { Keys } from '@/components/Keys';
import { PageShell } from '@/components/PageShell';
import { Point } from '@/components/Point';
import { TextReader } from '@/components/TextReader';
import { t } from '@/lib/i18n';
import { mixedSample } from '@/lib/ui/samples';
import { useNotices } from '@/lib/ui/use-notices';
import { useSettings } from '@/lib/ui/use-settings';
import { useShortcuts } from '@/lib/ui/use-shortcuts';
import { useTextReading } from '@/lib/ui/use-text-reading';
import { ownLanguages, useVoices } from '@/lib/ui/use-voices';
import { YourVoices } from './YourVoices';

export function Welcome() {
  const notices = useNotices();
  const [settings, onChange] = useSettings(notices.show);
  const voices = useVoices(settings);
  const shortcuts = useShortcuts();
  const [text, setText] = useState(() => mixedSample(ownLanguages()[0]));
  const reading = useTextReading({ text }, notices);
  if (!settings || !shortcuts) return null;

  return (
    <PageShell current="welcome" title={t('welcome.title')} lead={t('welcome.lead')} notices={notices}>
      <Card level={2} title={t('welcome.tryTitle')} description={t('welcome.tryText')}>
        <TextReader reading={reading} canSpeak onInput={setText} />
      </Card>
      <Card level={2} title={t('welcome.waysTitle')}>
        <ul class="points">
          <Point icon={MousePointerClick} title={t('welcome.menuTitle')} text={t('welcome.menuText')} />
          <Point icon={Keyboard} title={t('welcome.keysTitle')} text={t('welcome.keysText')}>
            <dl class="welcome-keys">
              <dt>{t('playing.speak')}</dt>
              <dd>
                <Keys shortcut={shortcuts['speak-selection']} />
              </dd>
              <dt>{t('share.button')}</dt>
              <dd>
                <Keys shortcut={shortcuts['share-selection']} />
              </dd>
            </dl>
          </Point>
          <Point icon={AppWindow} title={t('welcome.toolbarTitle')} text={t('welcome.toolbarText')} />
        </ul>
      </Card>
      <YourVoices {...{ settings, onChange, voices, notices }} />
    </PageShell>
  );
}
