import type { SynthesisRequest } from '@/lib/core/speech/synthesis';
import type { SoundChunk } from './synthesizer';

export type SynthesisReply = { chunk: SoundChunk } | { error?: string };

/** eSpeak cannot be stopped halfway. If work that nobody wants any more takes longer than this, its thread is ended. */
const ABANDONED_WORK_MS = 1000;

/** eSpeak NG in a worker of its own, started on first need. Requests take turns. */
export function createSynthesisThread() {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function close(): void {
    worker?.terminate();
    worker = undefined;
  }

  async function run(request: SynthesisRequest, onChunk: (chunk: SoundChunk) => void, signal: AbortSignal) {
    if (signal.aborted) return;
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abandon = () => (timer = setTimeout(reject, ABANDONED_WORK_MS));
    signal.addEventListener('abort', abandon);

    worker ??= new Worker('/espeak-worker.js');
    worker.onerror = ({ message }) => reject(new Error(message || 'synthesis-unavailable'));
    worker.onmessage = ({ data }: MessageEvent<SynthesisReply>) => {
      if ('chunk' in data) {
        if (!signal.aborted) onChunk(data.chunk);
      } else if (data.error === undefined) resolve();
      else reject(new Error(data.error));
    };
    worker.postMessage(request);
    try {
      await promise;
    } catch (error) {
      close(); // its state is unknown
      if (!signal.aborted) throw error;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', abandon);
    }
  }

  return {
    synthesize(...args: Parameters<typeof run>): Promise<void> {
      const done = queue.then(() => run(...args));
      queue = done.catch(() => {});
      return done;
    },
    close,
  };
}
