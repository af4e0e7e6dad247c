import { Image } from 'lucide';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Button } from '@/components/Button';
import { Select } from '@/components/Select';
import { CopyByHand } from '@/components/share/CopyByHand';
import { NetworkLinks } from '@/components/share/NetworkLinks';
import { shareIcon } from '@/components/share/share-icon';
import { StatusMessage } from '@/components/StatusMessage';
import { t } from '@/lib/i18n';
import { FORMAT_IDS, type Format } from '@/lib/share/formats';
import { shareChannel, type Outcome, type Shareable } from '@/lib/sharing/channel';
import { shareActions, unexpected, type ShareActions } from '@/lib/sharing/share-actions';
import type { Settings } from '@/lib/storage/schema';
import '@/components/share/choices.css';
import './share-section.css';

export function ShareSection({ tabId, settings }: { tabId: number; settings: Settings }) {
  // Read ahead of any click: a network's link and the system's dialog cannot wait for it.
  const reading = useMemo(
    () =>
      shareChannel.send('readShareable', { tabId }).catch((error: unknown) => ({ problem: unexpected(error).text })),
    [tabId],
  );
  const [shareable, setShareable] = useState<Shareable>();
  const [format, setFormat] = useState<Format>(settings.shareFormat);
  const [outcome, setOutcome] = useState<Outcome>();
  const actions = useMemo(() => shareable && shareActions(shareable, settings.shareTemplate), [shareable, settings]);
  useEffect(() => void reading.then((read) => setShareable('problem' in read ? undefined : read)), [reading]);

  async function run(action: (actions: ShareActions) => Promise<Outcome | undefined>): Promise<void> {
    const read = await reading;
    if ('problem' in read) return setOutcome({ tone: 'problem', text: read.problem });
    const next = await action(shareActions(read, settings.shareTemplate));
    setOutcome(next);
    if (next?.copied && read.hasOverlay) await shareChannel.send('confirmShare', { tabId, text: next.text });
  }

  return (
    <div class="share-section">
      <div class="share-section-row">
        <Button icon={shareIcon()} onClick={() => void run(({ copy }) => copy(format))}>
          {t('share.button')}
        </Button>
        <Select label={t('share.copyAs')} layout="bare" value={format} onChange={setFormat}>
          {FORMAT_IDS.map((id) => (
            <option key={id} value={id}>
              {t(`share.format.${id}`)}
            </option>
          ))}
        </Select>
        <Button icon={Image} title={t('share.makePicture')} onClick={() => void run(({ openCard }) => openCard())}>
          {t('share.picture')}
        </Button>
      </div>
      <StatusMessage message={outcome} />
      {outcome?.uncopiedText && <CopyByHand text={outcome.uncopiedText} rows={3} />}
      {shareable && actions && (
        <NetworkLinks
          excerpt={shareable.excerpt}
          settings={settings}
          onPost={(link) => void actions.post(link).then(setOutcome)}
        >
          {actions.openSystemDialog && (
            <Button onClick={() => void actions.openSystemDialog?.().then(setOutcome)}>
              {t('share.systemDialog')}
            </Button>
          )}
        </NetworkLinks>
      )}
    </div>
  );
}
