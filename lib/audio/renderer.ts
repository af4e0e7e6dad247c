import type { Speech } from '@/lib/core/speech/engine';
import { Recording } from './recording';
import { closingPauseMs, silence, type SoundChunk } from './sound';
import { createSources } from './sources';
import { stretched } from './stretch';

/** Makes sound without playing it, for voices whose traits say that they render. It needs a document. */
export function createRenderer() {
  const sources = createSources();
  return {
    /** At the true rate and full volume, with the pause after a sentence. Throws if the voice fails; ends at `signal`. */
    async *render(speech: Speech, signal: AbortSignal): AsyncGenerator<SoundChunk> {
      const source = sources.sourceFor(speech.voice);
      const pace = source.paceFor(speech.rate);
      const recording = new Recording(source, { speech, pace, isAwaited: false });
      try {
        let sampleRate = 0;
        for await (const chunk of stretched(recording.read(signal), speech.rate / pace)) {
          sampleRate = chunk.sampleRate;
          yield chunk;
        }
        if (sampleRate && !signal.aborted) yield silence(closingPauseMs(speech), sampleRate);
      } finally {
        recording.cancel();
      }
    },
    close: () => sources.close(),
  };
}
