import { render } from 'preact';
import { canHoldOverlay, mountOverlay, type Overlay } from '@/components/mount/overlay';
import { Player, type PlayerProps } from '@/components/playback/Player';
import playerCss from '@/components/playback/player.css?inline';
import tokensCss from '@/components/tokens.css?inline';
import type { FollowOptions, PlaybackAction, PlaybackView } from '@/lib/core/narrator/view';
import type { Capture } from '@/lib/dom/capture/captures';
import { followAlong } from '@/lib/dom/follow/follow-along';
import { t } from '@/lib/platform/i18n';
import { listeningChannel } from '@/lib/protocol/listening';

const CLEARANCE_PX = 24;
// The smooth scroll that brings the words up from under the player takes about this long.
const SETTLE_MS = 450;
const IN_USE_MS = 2500;

export type Session = ReturnType<typeof startSession>;

/** Everything that one reading puts on the page. Ending it leaves nothing behind. */
export function startSession(readingId: string, capture: Capture | undefined) {
  const life = new AbortController();
  const following = capture && followAlong(capture, () => draw(), life.signal);
  const focusedBefore = document.activeElement as HTMLElement | null;
  let overlay: Overlay | undefined;
  let state: Pick<PlayerProps, 'view' | 'rate' | 'showsSentence' | 'problem'> | undefined;
  let edge: PlayerProps['edge'] = 'bottom';
  let settling: ReturnType<typeof setTimeout> | undefined;
  let scrolls = false;
  let lastPointed = -Infinity;

  function end(): void {
    life.abort();
    clearTimeout(settling);
    if (overlay?.root.activeElement) focusedBefore?.focus({ preventScroll: true });
    overlay?.remove();
  }

  function reportFailure(): void {
    if (state) state.problem = t('player.lost');
    draw();
  }

  function act(action: PlaybackAction): void {
    if (action !== 'pause' && action !== 'stop') following?.catchUp();
    listeningChannel.send('control', action).catch(action === 'stop' ? end : reportFailure);
  }

  function catchUp(): void {
    following?.catchUp();
    draw();
  }

  function coversTheWords(): boolean {
    const [words, player] = [following?.place(), overlay?.container.firstElementChild?.getBoundingClientRect()];
    if (!words || !player) return false;
    const isLevel = words.bottom > player.top - CLEARANCE_PX && words.top < player.bottom + CLEARANCE_PX;
    const fillsTheWindow = words.bottom - words.top > innerHeight - 2 * (player.height + 2 * CLEARANCE_PX);
    return isLevel && !fillsTheWindow && words.right > player.left && words.left < player.right;
  }

  function moveOffTheWords(): void {
    if (settling || !coversTheWords()) return;
    const settle = () => {
      settling = undefined;
      // A player in use stays, or the next click would land on the page.
      const isInUse = performance.now() < lastPointed + IN_USE_MS;
      if (coversTheWords() && !isInUse) edge = edge === 'top' ? 'bottom' : 'top';
      draw();
    };
    settling = setTimeout(settle, following?.isScrolling() ? SETTLE_MS : 0);
  }

  function draw(): void {
    if (!state || life.signal.aborted || !canHoldOverlay()) return;
    // The page may have removed it, as when it closes the dialog that held it.
    if (overlay && !overlay.container.checkVisibility()) overlay = void overlay.remove();
    overlay ??= mountOverlay(tokensCss + playerCss);
    overlay.container.onpointermove = overlay.container.onpointerdown = () => (lastPointed = performance.now());
    render(
      <Player
        {...state}
        edge={edge}
        isLeftBehind={scrolls && !state.showsSentence && !!following?.isLeftBehind()}
        onAction={act}
        onRate={(rate) => void listeningChannel.send('setRate', rate).catch(reportFailure)}
        onCatchUp={catchUp}
      />,
      overlay.container,
    );
  }

  return {
    readingId,
    capture,
    end,
    isSpeaking: () => state?.view.status === 'speaking',
    isGone: () => !!following?.isGone(),
    show(view: PlaybackView, options: FollowOptions): void {
      if (capture?.document.defaultView === null) return;
      const isMarked = following?.show(view, options);
      state = { view, rate: options.rate, showsSentence: !isMarked };
      scrolls = options.autoScroll;
      draw();
      moveOffTheWords();
    },
  };
}
