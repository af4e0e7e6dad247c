import type { Engine, Speech } from '@/lib/core/speech/engine';
import { estimateSeconds } from '@/lib/core/text/duration';
import type { Span } from '@/lib/core/text/span';

const START_WAIT_MS = { local: 5000, slowToLoad: 10_000 };
// Voices differ widely in pace, and many ignore a high rate.
const PACE_ALLOWANCE = 2.5;
const END_GRACE_MS = 4000;

export class SilentVoiceError extends Error {}

/** Like `engine.speak`, but it gives up on a voice that never starts or never ends, and returns at once on abort. */
export function speakWatched(
  engine: Engine,
  speech: Speech,
  listener: { onStart?(): void; onWord?(word: Span): void },
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  const attempt = new AbortController();
  let timer: ReturnType<typeof setTimeout>;
  let isOver = false;
  let reached = -1;

  return new Promise((resolve, reject) => {
    const finish = (error?: Error) => {
      isOver = true;
      clearTimeout(timer);
      signal.removeEventListener('abort', onAbort);
      if (error) reject(error);
      else resolve();
    };
    const cut = (error?: Error) => {
      finish(error);
      attempt.abort();
    };
    const onAbort = () => cut();
    const giveUpAfter = (ms: number) => {
      clearTimeout(timer);
      timer = setTimeout(() => cut(new SilentVoiceError('The voice does not answer')), ms);
    };
    const expectRestFrom = (index: number) => {
      if (index <= reached) return;
      reached = index;
      const seconds = estimateSeconds(speech.text.slice(index)) / Math.min(speech.rate, 1);
      giveUpAfter(seconds * 1000 * PACE_ALLOWANCE + END_GRACE_MS);
    };

    signal.addEventListener('abort', onAbort);
    const { online, engine: engineId } = speech.voice;
    giveUpAfter(online || engineId === 'builtin' ? START_WAIT_MS.slowToLoad : START_WAIT_MS.local);
    const onStart = () => {
      if (isOver) return;
      expectRestFrom(0);
      listener.onStart?.();
    };
    const onWord = (word: Span) => {
      if (isOver) return;
      expectRestFrom(word.start);
      listener.onWord?.(word);
    };
    engine.speak(speech, { onStart, onWord }, attempt.signal).then(
      () => finish(),
      (error: unknown) => finish(error instanceof Error ? error : new Error(String(error))),
    );
  });
}
