import { X } from 'lucide';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Button, IconButton } from '@/components/controls/Button';
import { Icon } from '@/components/controls/Icon';
import { TONE_ICONS } from '@/components/controls/StatusMessage';
import type { ShareActions } from '@/lib/client/share-actions';
import type { Excerpt } from '@/lib/core/quote/excerpt';
import { firstFormat, formatExcerpt, FORMAT_IDS } from '@/lib/core/quote/formats';
import { t } from '@/lib/platform/i18n';
import type { Outcome, ShareSettings } from '@/lib/protocol/sharing';
import { CopyByHand } from './CopyByHand';
import { FormatPreview } from './FormatPreview';
import { NetworkLinks } from './NetworkLinks';
import { PictureButton, SystemDialogButton, type RunAction } from './ShareButtons';

interface Props {
  excerpt: Excerpt;
  settings: ShareSettings;
  /** Of the copy that was made before the sheet opened. */
  firstOutcome: Outcome;
  actions: ShareActions;
  onClose: () => void;
}

export function ShareSheet({ excerpt, settings, firstOutcome, actions, onClose }: Props) {
  const sheet = useRef<HTMLDivElement>(null);
  const [outcome, setOutcome] = useState(firstOutcome);
  const [format, setFormat] = useState(firstOutcome.copied ?? firstFormat(settings));
  const preview = useMemo(() => formatExcerpt(excerpt, format, settings.shareTemplate), [format]);
  const run: RunAction = (action) => void action(actions)?.then((next) => next && setOutcome(next));

  useLayoutEffect(() => {
    if (!firstOutcome.uncopiedText) sheet.current?.focus({ preventScroll: true });
  }, []);
  useEffect(() => outcome.copied && setFormat(outcome.copied), [outcome]);

  return (
    <div
      ref={sheet}
      class="sheet"
      role="dialog"
      aria-label={t('share.sheetLabel')}
      aria-describedby="outcome"
      tabIndex={-1}
    >
      <div class={`sheet-outcome sheet-${outcome.tone}`}>
        <Icon shape={TONE_ICONS[outcome.tone]} size={20} />
        <p id="outcome" role="status">
          {outcome.text}
        </p>
      </div>
      {outcome.uncopiedText ? <CopyByHand text={outcome.uncopiedText} /> : <FormatPreview {...preview} />}
      {actions.openSystemDialog && <SystemDialogButton run={run} isPrimary />}
      <div class="sheet-row">
        <p class="hint share-caption" aria-hidden="true">
          {t('share.copyAs')}
        </p>
        <div class="sheet-formats" role="group" aria-label={t('share.copyAs')}>
          {FORMAT_IDS.map((id) => (
            <Button
              key={id}
              variant="quiet"
              aria-pressed={id === outcome.copied}
              onClick={() => run(({ copy }) => copy(id))}
            >
              {t(`share.format.${id}`)}
            </Button>
          ))}
        </div>
        <PictureButton run={run} />
      </div>
      <NetworkLinks excerpt={excerpt} settings={settings} onPost={(link) => run(({ post }) => post(link))} />
      <IconButton class="sheet-close" icon={X} label={t('share.close')} onClick={onClose} />
    </div>
  );
}
