import { Repeat1, SkipBack, SkipForward, Snail } from 'lucide';
import { languageName, t, uiLanguage } from '@/lib/i18n';
import type { PlaybackAction, PlaybackView } from '@/lib/playback/view';
import { IconButton } from './Button';
import './playback.css';

const STEPS = [
  ['previous', SkipBack],
  ['repeat', Repeat1],
  ['slower', Snail],
  ['next', SkipForward],
] as const;

function formatTimeLeft(seconds: number): string {
  const [unit, count] = seconds < 60 ? ['second', seconds] : ['minute', seconds / 60];
  const time = Math.max(1, Math.round(count)).toLocaleString(uiLanguage(), { style: 'unit', unit });
  return t('playing.timeLeft', { time });
}

/** Where the reading stands, and the steps from sentence to sentence. */
export function ReadingProgress({ view, onAction }: { view: PlaybackView; onAction: (a: PlaybackAction) => void }) {
  return (
    <div class="reading-progress">
      <div class="reading-place">
        <p class="hint">
          <span class="reading-voice">
            {languageName(view.lang)} · <bdi>{view.voiceName}</bdi>
          </span>
          <span>{formatTimeLeft(view.secondsLeft)}</span>
        </p>
        <progress value={view.progress} aria-label={t('playing.progress')} />
      </div>
      <div class="reading-steps">
        {STEPS.map(([action, icon]) => (
          <IconButton
            key={action}
            icon={icon}
            mirrored={action !== 'repeat'}
            label={t(`playing.${action}`)}
            onClick={() => onAction(action)}
          />
        ))}
      </div>
    </div>
  );
}
