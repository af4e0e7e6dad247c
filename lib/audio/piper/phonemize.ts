import { clausesOf, transcribeAsLetters, type Transcribe } from '@/lib/core/speech/piper/clauses';
import { readEspeakOutput } from '@/lib/core/speech/piper/espeak-output';
import { idsOfClause, readsLetters, type PhonemeClause, type PhonemeConfig } from '@/lib/core/speech/piper/phoneme-ids';
import { dictionariesFor, languageOfEspeakVoice, withoutCommands } from '@/lib/core/voices/espeak-languages';

const DATA_FOLDER = '/usr/share/espeak-ng-data';

/** What the phonemizer uses of `@echogarden/espeak-ng-emscripten`. */
export interface PhonemizerModule {
  FS: { writeFile(path: string, data: Uint8Array, options: { canOwn: boolean }): void };
  HEAPU8: Uint8Array;
  _free(pointer: number): void;
  eSpeakNGWorker: new () => {
    set_voice(name: string): number;
    convert_to_phonemes(text: string, useIpa: boolean): { ptr: number };
  };
}

/** Text to a Piper voice's ids. eSpeak's voice is the state of the whole module, so nothing else may use `module`. */
export function createPhonemizer(module: PhonemizerModule, readDictionary: (name: string) => Promise<Uint8Array>) {
  const espeak = new module.eSpeakNGWorker();
  const decoder = new TextDecoder();
  const loaded = new Set<string>();
  let currentVoice: string | undefined;

  async function load(name: string): Promise<void> {
    if (loaded.has(name)) return;
    module.FS.writeFile(`${DATA_FOLDER}/${name}`, await readDictionary(name), { canOwn: true });
    loaded.add(name);
  }

  function transcribe(text: string, voice: string): string[] {
    if (voice !== currentVoice && espeak.set_voice(voice) !== 0) throw new Error('language-unavailable');
    currentVoice = voice;
    const { ptr } = espeak.convert_to_phonemes(text, true);
    const output = decoder.decode(module.HEAPU8.subarray(ptr, module.HEAPU8.indexOf(0, ptr)));
    module._free(ptr);
    return readEspeakOutput(output);
  }

  async function transcriberFor(config: PhonemeConfig, text: string): Promise<Transcribe> {
    if (readsLetters(config)) return transcribeAsLetters;
    const voice = config.espeak?.voice ?? '';
    const language = languageOfEspeakVoice(voice);
    if (!language) throw new Error('language-unavailable');
    await Promise.all(dictionariesFor(language, text).map(load));
    return (piece) => transcribe(piece, voice);
  }

  return async function phonemize(text: string, config: PhonemeConfig): Promise<PhonemeClause[]> {
    const plain = withoutCommands(text);
    return clausesOf(plain, await transcriberFor(config, plain)).map((clause) => idsOfClause(clause, config));
  };
}
