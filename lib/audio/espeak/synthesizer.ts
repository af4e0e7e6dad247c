import type { SynthesisRequest } from '@/lib/core/speech/synthesis';
import { dictionariesFor, espeakVoiceName } from '@/lib/core/voices/espeak-languages';
import { timeWords, type TimedWord } from './word-timing';

export const SAMPLE_RATE = 22_050;
const WORDS_PER_MINUTE = 175;
const DATA_FOLDER = '/usr/share/espeak-ng-data';

export interface SoundChunk {
  samples: Float32Array<ArrayBuffer>;
  words: TimedWord[];
}

interface EspeakEvent {
  type: string;
  text_position: number;
  audio_position: number;
}

/** What Quoth uses of `@echogarden/espeak-ng-emscripten`. */
export interface EspeakModule {
  FS: { writeFile(path: string, data: Uint8Array, options: { canOwn: boolean }): void };
  eSpeakNGWorker: new () => {
    set_voice(name: string): number;
    set_rate(wordsPerMinute: number): void;
    synthesize_and_get_phonemes(text: string, onSound: (samples: Int16Array, events: EspeakEvent[]) => void): string;
  };
}

/** Control characters are commands to eSpeak, and broken ones make it guess at an encoding. Offsets stay the same. */
const withoutCommands = (text: string) => text.replace(/[\p{Cc}\p{Cs}\ufffd]/gu, ' ');

function toFloats(samples: Int16Array): Float32Array<ArrayBuffer> {
  const floats = new Float32Array(samples.length);
  for (let index = 0; index < samples.length; index++) floats[index] = samples[index]! / 0x8000;
  return floats;
}

export function createSynthesizer(module: EspeakModule, readDictionary: (name: string) => Promise<Uint8Array>) {
  const espeak = new module.eSpeakNGWorker();
  const loaded = new Set<string>();
  let currentLang: string | undefined;

  async function load(name: string): Promise<void> {
    if (loaded.has(name)) return;
    module.FS.writeFile(`${DATA_FOLDER}/${name}`, await readDictionary(name), { canOwn: true });
    loaded.add(name);
  }

  /** Hands over the sound as it is made. Resolves to the phonemes that were said. One call at a time. */
  return async function synthesize(request: SynthesisRequest, onChunk: (chunk: SoundChunk) => void): Promise<string> {
    const { lang, rate } = request;
    const text = withoutCommands(request.text);
    await Promise.all(dictionariesFor(lang, text).map(load));
    if (lang !== currentLang && espeak.set_voice(espeakVoiceName(lang)) !== 0) throw new Error('language-unavailable');
    currentLang = lang;
    espeak.set_rate(Math.round(WORDS_PER_MINUTE * rate));

    const timing = timeWords(text);
    let length = 0;
    // The module's `synthesize` would take the text as SSML and `[[…]]` as phonemes. This one takes plain text.
    const phonemes = espeak.synthesize_and_get_phonemes(text, (samples, events) => {
      length += samples.length;
      const words = events.flatMap((event) =>
        event.type === 'word' ? timing.onEvent(event.text_position, event.audio_position) : [],
      );
      onChunk({ samples: toFloats(samples), words });
    });
    onChunk({ samples: new Float32Array(), words: timing.onEnd((length / SAMPLE_RATE) * 1000) });
    return phonemes;
  };
}
