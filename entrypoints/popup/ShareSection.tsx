import { useEffect, useMemo, useState } from 'preact/hooks';
import { Button } from '@/components/controls/Button';
import { Select } from '@/components/controls/Select';
import { StatusMessage } from '@/components/controls/StatusMessage';
import { CopyByHand } from '@/components/share/CopyByHand';
import { NetworkLinks } from '@/components/share/NetworkLinks';
import { shareIcon } from '@/components/share/share-icon';
import { shareActions, unexpected } from '@/lib/client/share-actions';
import { firstFormat, FORMAT_IDS, type Format } from '@/lib/core/quote/formats';
import type { Settings } from '@/lib/core/settings/schema';
import { t } from '@/lib/platform/i18n';
import { shareChannel, type Outcome, type Shareable } from '@/lib/protocol/sharing';
import '@/components/share/choices.css';
import { PictureButton, SystemDialogButton, type RunAction } from '@/components/share/ShareButtons';
import './share-section.css';

export function ShareSection({ tabId, settings }: { tabId: number; settings: Settings }) {
  // Read ahead of any click: a network's link and the system's dialog cannot wait for it.
  const reading = useMemo(
    () =>
      shareChannel.send('readShareable', { tabId }).catch((error: unknown) => ({ problem: unexpected(error).text })),
    [tabId],
  );
  const [shareable, setShareable] = useState<Shareable>();
  const [format, setFormat] = useState<Format>(firstFormat(settings));
  const [outcome, setOutcome] = useState<Outcome>();
  const actions = useMemo(() => shareable && shareActions(shareable, settings.shareTemplate), [shareable, settings]);
  useEffect(() => void reading.then((read) => setShareable('problem' in read ? undefined : read)), [reading]);

  async function runAndTell(action: Parameters<RunAction>[0]): Promise<void> {
    const read = shareable ?? (await reading);
    if ('problem' in read) return setOutcome({ tone: 'problem', text: read.problem });
    const next = await action(shareActions(read, settings.shareTemplate));
    setOutcome(next);
    if (next?.copied && read.hasOverlay) await shareChannel.send('confirmShare', { tabId, text: next.text });
  }
  const run: RunAction = (action) => void runAndTell(action);

  return (
    <div class="share-section">
      <div class="share-section-row">
        <Button icon={shareIcon()} onClick={() => run(({ copy }) => copy(format))}>
          {t('share.button')}
        </Button>
        <Select label={t('share.copyAs')} layout="bare" value={format} onChange={setFormat}>
          {FORMAT_IDS.map((id) => (
            <option key={id} value={id}>
              {t(`share.format.${id}`)}
            </option>
          ))}
        </Select>
        <PictureButton run={run} />
      </div>
      <StatusMessage message={outcome} />
      {outcome?.uncopiedText && <CopyByHand text={outcome.uncopiedText} rows={3} />}
      {shareable && actions && (
        <NetworkLinks excerpt={shareable.excerpt} settings={settings} onPost={(link) => run(({ post }) => post(link))}>
          {actions.openSystemDialog && <SystemDialogButton run={run} />}
        </NetworkLinks>
      )}
    </div>
  );
}
