import { LocateFixed, Minus, Pause, Play, Plus, Repeat1, SkipBack, SkipForward, Snail, X } from 'lucide';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button, IconButton } from '@/components/controls/Button';
import { primaryLanguage } from '@/lib/core/language/tags';
import type { PlaybackAction, PlaybackView } from '@/lib/core/narrator/view';
import { RATE } from '@/lib/core/settings/rate';
import { languageName, t } from '@/lib/platform/i18n';
import { formatDuration, formatRate } from '@/lib/platform/i18n-format';

export interface PlayerProps {
  view: PlaybackView;
  /** The setting, which `view.rate` is below during "again, slower". */
  rate: number;
  /** The page cannot mark the place, so the player shows the sentence. */
  showsSentence: boolean;
  edge: 'top' | 'bottom';
  isLeftBehind: boolean;
  problem?: string;
  onAction: (action: PlaybackAction) => void;
  onRate: (rate: number) => void;
  onCatchUp: () => void;
}

// Marked up rather than highlighted: the page could read a highlight's range, and reach into the shadow root by it.
function Caption({ view: { sentence, sentenceText, word = { start: 0, end: 0 }, lang } }: { view: PlaybackView }) {
  const mark = useRef<HTMLElement>(null);
  const [start, end] = [word.start, word.end].map((offset) => Math.max(offset - sentence.start, 0));
  useLayoutEffect(() => {
    const box = mark.current?.parentElement;
    if (box) box.scrollTop = mark.current!.offsetTop - box.clientHeight / 3;
  });
  return (
    <p class="player-caption" lang={lang} dir="auto" tabIndex={0}>
      {sentenceText.slice(0, start)}
      <mark ref={mark}>{sentenceText.slice(start, end)}</mark>
      {sentenceText.slice(end)}
    </p>
  );
}

function RateStepper({ rate, shown, onRate }: { rate: number; shown: number; onRate: PlayerProps['onRate'] }) {
  return (
    <div class="player-rate" role="group" aria-label={t('player.rate')}>
      <IconButton
        icon={Minus}
        label={t('player.rateDown')}
        aria-disabled={rate <= RATE.min}
        onClick={() => onRate(rate - RATE.step)}
      />
      <output dir="ltr">{formatRate(shown)}</output>
      <IconButton
        icon={Plus}
        label={t('player.rateUp')}
        aria-disabled={rate >= RATE.max}
        onClick={() => onRate(rate + RATE.step)}
      />
    </div>
  );
}

export function Player({
  view,
  rate,
  showsSentence,
  edge,
  isLeftBehind,
  problem,
  onAction,
  onRate,
  onCatchUp,
}: PlayerProps) {
  const isSpeaking = view.status === 'speaking';
  return (
    <section
      class={`player player-at-${edge}`}
      aria-label={t('player.label')}
      // A click must take neither the page's focus nor its selection.
      onMouseDown={(event) => event.preventDefault()}
      onKeyDown={({ key }) => key === 'Escape' && onAction('stop')}
    >
      {showsSentence && <Caption view={view} />}
      <div class="player-controls">
        <div class="player-group">
          <IconButton icon={SkipBack} mirrored label={t('player.previous')} onClick={() => onAction('previous')} />
          <IconButton
            class="player-toggle"
            variant="primary"
            icon={isSpeaking ? Pause : Play}
            label={isSpeaking ? t('player.pause') : t('player.resume')}
            onClick={() => onAction(isSpeaking ? 'pause' : 'resume')}
          />
          <IconButton icon={SkipForward} mirrored label={t('player.next')} onClick={() => onAction('next')} />
        </div>
        <div class="player-place" title={view.voiceName}>
          <span class="player-language">{languageName(primaryLanguage(view.lang))}</span>
          <span class="player-time">{t('player.timeLeft', { time: formatDuration(view.secondsLeft) })}</span>
          <progress aria-label={t('player.progress')} max={100} value={Math.round(view.progress * 100)} />
        </div>
        <div class="player-group">
          <IconButton icon={Repeat1} label={t('player.repeat')} onClick={() => onAction('repeat')} />
          <IconButton icon={Snail} mirrored label={t('player.slower')} onClick={() => onAction('slower')} />
        </div>
        <RateStepper rate={rate} shown={view.rate} onRate={onRate} />
        <IconButton icon={X} label={t('player.close')} onClick={() => onAction('stop')} />
      </div>
      {isLeftBehind && (
        <Button class="player-catch-up" icon={LocateFixed} onClick={onCatchUp}>
          {t('player.showPlace')}
        </Button>
      )}
      <p class={problem ? 'player-problem' : 'player-status'} role="status">
        {problem ?? (isSpeaking ? '' : t('player.paused'))}
      </p>
    </section>
  );
}
