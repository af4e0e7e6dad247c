import { dictionariesFor } from '@/lib/core/voices/espeak-languages';

const DATA_FOLDER = '/usr/share/espeak-ng-data';

interface EspeakEvent {
  type: string;
  text_position: number;
  audio_position: number;
}

/** What Quoth uses of `@echogarden/espeak-ng-emscripten`. */
export interface EspeakModule {
  FS: { writeFile(path: string, data: Uint8Array, options: { canOwn: boolean }): void };
  HEAPU8: Uint8Array;
  _free(pointer: number): void;
  eSpeakNGWorker: new () => {
    set_voice(name: string): number;
    set_rate(wordsPerMinute: number): void;
    synthesize_and_get_phonemes(text: string, onSound: (samples: Int16Array, events: EspeakEvent[]) => void): string;
    convert_to_phonemes(text: string, useIpa: boolean): { ptr: number };
  };
}

export type ReadDictionary = (name: string) => Promise<Uint8Array>;

function createInstance(module: EspeakModule, readDictionary: ReadDictionary) {
  const espeak = new module.eSpeakNGWorker();
  const loaded = new Set<string>();
  let currentVoice: string | undefined;

  async function load(name: string): Promise<void> {
    if (loaded.has(name)) return;
    module.FS.writeFile(`${DATA_FOLDER}/${name}`, await readDictionary(name), { canOwn: true });
    loaded.add(name);
  }

  return {
    loadDictionaries: (lang: string, text: string) => Promise.all(dictionariesFor(lang, text).map(load)),
    /** Use the result at once: the next caller may want another voice. */
    inVoice(name: string) {
      if (name !== currentVoice && espeak.set_voice(name) !== 0) throw new Error('language-unavailable');
      currentVoice = name;
      return espeak;
    },
  };
}

const instances = new WeakMap<EspeakModule, ReturnType<typeof createInstance>>();

/** eSpeak's voice and dictionaries are the state of a whole module, so all who use one module share one instance. */
export function instanceOf(module: EspeakModule, readDictionary: ReadDictionary) {
  const instance = instances.get(module) ?? createInstance(module, readDictionary);
  instances.set(module, instance);
  return instance;
}

/** Control characters are commands to eSpeak, and broken ones make it guess at an encoding. Offsets stay the same. */
export const withoutCommands = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffd]/gu, ' ');
