import type { Voice } from '@/lib/speech/voice';
import { createChromeTtsEngine } from './chrome-tts';
import type { Engine } from './engine';
import { createWebSpeechEngine } from './web-speech';

let system: Engine | undefined;

export const systemEngine = (): Engine =>
  (system ??= import.meta.env.FIREFOX ? createWebSpeechEngine() : createChromeTtsEngine());

export const engineFor = (voice: Voice): Engine => (void voice, systemEngine());

/** Stops all of Quoth's speech, even what an earlier life of the worker began. */
export async function silenceAll(): Promise<void> {
  await systemEngine().silence();
}
