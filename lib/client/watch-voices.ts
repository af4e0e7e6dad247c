import type { Voice } from '@/lib/core/voices/voice';
import { knownVoices, voicesChannel } from '@/lib/protocol/voices';

/** For extension pages: calls back with every voice once the list is known, and on each change. Returns the way to stop. */
export function watchVoices(listener: (voices: readonly Voice[]) => void): () => void {
  let awaitsList = true;
  const show = (voices: readonly Voice[]) => {
    awaitsList = false;
    listener(voices);
  };
  const stop = knownVoices.watch((known) => known && show(known.all));
  voicesChannel.send('loadVoices').catch(() => awaitsList && show([]));
  return () => {
    awaitsList = false;
    stop();
  };
}
