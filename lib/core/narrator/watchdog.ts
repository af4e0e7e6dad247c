import type { Engine, Speech, SpeechListener } from '@/lib/core/speech/engine';
import { estimateSeconds } from '@/lib/core/text/duration';
import type { Span } from '@/lib/core/text/span';

// Voices differ widely in pace, and many ignore a high rate.
const PACE_ALLOWANCE = 2.5;
const END_GRACE_MS = 4000;

export class SilentVoiceError extends Error {}

/** Like `engine.speak`, but it gives up on a voice that never starts or never ends, and returns at once on abort. */
export function speakWatched(
  engine: Engine,
  speech: Speech,
  listener: Partial<SpeechListener>,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  const { startsWithinMs, renders } = engine.traits(speech.voice);
  // A voice that is made on a busy device may stall for as long as it takes to start.
  const graceMs = renders ? Math.max(startsWithinMs, END_GRACE_MS) : END_GRACE_MS;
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
      giveUpAfter(seconds * 1000 * PACE_ALLOWANCE + graceMs);
    };

    signal.addEventListener('abort', onAbort);
    giveUpAfter(startsWithinMs);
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
    const onLoading = () => void (isOver || listener.onLoading?.());
    const onTooSlow = () => void (isOver || listener.onTooSlow?.());
    engine.speak(speech, { onStart, onWord, onLoading, onTooSlow }, attempt.signal).then(
      () => finish(),
      (error: unknown) => finish(error instanceof Error ? error : new Error(String(error))),
    );
  });
}
