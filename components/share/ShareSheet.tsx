import { Image, X } from 'lucide';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Button, IconButton } from '@/components/Button';
import { Icon } from '@/components/Icon';
import { TONE_ICONS } from '@/components/StatusMessage';
import { t } from '@/lib/i18n';
import type { Excerpt } from '@/lib/share/excerpt';
import { formatExcerpt, FORMAT_IDS } from '@/lib/share/formats';
import type { Outcome, ShareSettings } from '@/lib/sharing/channel';
import type { ShareActions } from '@/lib/sharing/share-actions';
import { CopyByHand } from './CopyByHand';
import { FormatPreview } from './FormatPreview';
import { NetworkLinks } from './NetworkLinks';
import { shareIcon } from './share-icon';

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
  const [format, setFormat] = useState(firstOutcome.copied ?? settings.shareFormat);
  const preview = useMemo(() => formatExcerpt(excerpt, format, settings.shareTemplate), [format]);
  const report = (action?: Promise<Outcome | undefined>) => void action?.then((next) => next && setOutcome(next));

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
      {actions.openSystemDialog && (
        <Button variant="primary" icon={shareIcon()} onClick={() => report(actions.openSystemDialog?.())}>
          {t('share.systemDialog')}
        </Button>
      )}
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
              onClick={() => report(actions.copy(id))}
            >
              {t(`share.format.${id}`)}
            </Button>
          ))}
        </div>
        <Button icon={Image} title={t('share.makePicture')} onClick={() => report(actions.openCard())}>
          {t('share.picture')}
        </Button>
      </div>
      <NetworkLinks excerpt={excerpt} settings={settings} onPost={(link) => report(actions.post(link))} />
      <IconButton class="sheet-close" icon={X} label={t('share.close')} onClick={onClose} />
    </div>
  );
}
