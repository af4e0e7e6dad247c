import { Image } from 'lucide';
import { Button } from '@/components/controls/Button';
import type { ShareActions } from '@/lib/client/share-actions';
import { t } from '@/lib/platform/i18n';
import type { Outcome } from '@/lib/protocol/sharing';
import { shareIcon } from './share-icon';

/** Runs an action, and shows how it ended. */
export type RunAction = (action: (actions: ShareActions) => Promise<Outcome | undefined> | undefined) => void;

export function PictureButton({ run }: { run: RunAction }) {
  return (
    <Button icon={Image} title={t('share.makePicture')} onClick={() => run(({ openCard }) => openCard())}>
      {t('share.picture')}
    </Button>
  );
}

export function SystemDialogButton({ run, isPrimary }: { run: RunAction; isPrimary?: boolean }) {
  const look = isPrimary ? ({ variant: 'primary', icon: shareIcon() } as const) : {};
  return (
    <Button {...look} onClick={() => run(({ openSystemDialog }) => openSystemDialog?.())}>
      {t('share.systemDialog')}
    </Button>
  );
}
