import type { Voice } from '@/lib/speech/voice';
import { builtinVoices } from './builtin/voices';
import { knownVoices, voicesChannel } from './known-voices';

/** For extension pages: calls back with every voice once the list is known, and on each change. Returns the way to stop. */
export function watchVoices(listener: (voices: readonly Voice[]) => void): () => void {
  let awaitsList = true;
  const show = (system: readonly Voice[]) => {
    awaitsList = false;
    listener([...system, ...builtinVoices()]);
  };
  const stop = knownVoices.watch((known) => known && show(known.system));
  voicesChannel.send('loadVoices').catch(() => awaitsList && show([]));
  return () => {
    awaitsList = false;
    stop();
  };
}
