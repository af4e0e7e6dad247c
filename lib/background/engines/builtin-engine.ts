import type { Speaker } from '@/lib/audio/speaker';
import { oneSpeechAtATime } from '@/lib/core/speech/active-speech';
import type { Engine } from '@/lib/core/speech/engine';
import { BUILTIN_LANGUAGES } from '@/lib/core/voices/espeak-languages';
import type { Voice } from '@/lib/core/voices/voice';
import { t } from '@/lib/platform/i18n';

function builtinVoices(): Voice[] {
  if (import.meta.env.WXT_WITHOUT_ESPEAK) return [];
  const name = t('builtinVoice.name');
  return BUILTIN_LANGUAGES.map((lang) => ({
    id: `builtin:${lang}`,
    engine: 'builtin',
    name: `${name} (${lang})`,
    lang,
    online: false,
    quality: 'robotic',
    isDefault: false,
  }));
}

/** The bundled eSpeak NG. */
export function createBuiltinEngine(speaker: Speaker): Engine {
  const speeches = oneSpeechAtATime(() => void speaker.stop());
  return {
    id: 'builtin',
    traits: () => ({
      startsWithinMs: 10_000,
      longestSeconds: 13,
      fastestRate: 4,
      renders: true,
      wantsSpelledOut: true,
    }),
    voices: () => Promise.resolve(builtinVoices()),
    speak: ({ text, voice, rate }, listener, signal) =>
      speeches.run(listener, signal, async (active) => {
        await speaker.speak(
          { text, lang: voice.lang, rate },
          { onStart: () => active.start(), onWord: (word) => active.word(word) },
        );
        active.start();
        active.end();
      }),
    // A failure here comes up again, and is reported, when the voice has its turn.
    prepare: ({ lang }) => void speaker.prepare(lang).catch(() => {}),
    silence: () => Promise.resolve(speeches.silence()),
  };
}
