import type { Engine } from '../engine';
import { takeTurns } from '../speech-turn';
import type { Speaker } from './speaker';
import { builtinVoices } from './voices';

/** The bundled eSpeak NG. */
export function createBuiltinEngine(speaker: Speaker): Engine {
  const turns = takeTurns(() => void speaker.stop());
  return {
    id: 'builtin',
    voices: () => Promise.resolve(builtinVoices()),
    speak: ({ text, voice, rate }, listener, signal) =>
      turns.run(listener, signal, async (turn) => {
        await speaker.speak(
          { text, lang: voice.lang, rate },
          { onStart: () => turn.start(), onWord: (word) => turn.word(word) },
        );
        turn.start();
        turn.end();
      }),
    // A failure here comes up again, and is reported, when the voice has its turn.
    prepare: ({ lang }) => void speaker.prepare(lang).catch(() => {}),
    silence: () => Promise.resolve(turns.silence()),
  };
}
