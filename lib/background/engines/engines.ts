import { createSpeaker } from '@/lib/audio/speaker';
import type { Engine, Speech } from '@/lib/core/speech/engine';
import type { EngineId, Voice } from '@/lib/core/voices/voice';
import { createBuiltinEngine } from './builtin-engine';
import { createChromeTtsEngine } from './chrome-tts';
import { createOffscreenSpeaker } from './offscreen-speaker';
import { createWebSpeechEngine } from './web-speech';

let engines: Partial<Record<EngineId, Engine>> | undefined;

/** Makes each engine silence the other before it speaks, unless that one is known to be quiet. */
function oneAtATime(system: Engine, builtin: Engine): Partial<Record<EngineId, Engine>> {
  // An earlier life of the worker may have left either speaking.
  const maySound = new Set([system, builtin]);
  const exclusive = (engine: Engine, other: Engine): Engine => {
    let latest: Promise<void> | undefined;
    return {
      ...engine,
      speak(speech, listener, signal) {
        if (signal.aborted) return Promise.resolve();
        const done = (latest = engine.speak(speech, listener, signal));
        if (maySound.delete(other)) void other.silence();
        maySound.add(engine);
        return done.finally(() => latest === done && maySound.delete(engine));
      },
    };
  };
  return { system: exclusive(system, builtin), builtin: exclusive(builtin, system) };
}

function allEngines(): Partial<Record<EngineId, Engine>> {
  return (engines ??= import.meta.env.FIREFOX
    ? oneAtATime(createWebSpeechEngine(), createBuiltinEngine(createSpeaker()))
    : oneAtATime(createChromeTtsEngine(), createBuiltinEngine(createOffscreenSpeaker())));
}

export const engineFor = ({ engine }: Pick<Voice, 'engine'>): Engine => allEngines()[engine]!;

/** Stops all of Quoth's speech, even what an earlier life of the worker began. */
export async function silenceAll(): Promise<void> {
  await Promise.all(Object.values(allEngines()).map((engine) => engine.silence()));
}

/** Tells each engine which of the speeches that come next are its own. An empty list ends the work. */
export function workAhead(speeches: readonly Speech[]): void {
  for (const engine of Object.values(allEngines())) {
    engine.workAhead?.(speeches.filter(({ voice }) => voice.engine === engine.id));
  }
}
