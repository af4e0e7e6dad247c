import { fileURLToPath } from 'node:url';
import type { Browser } from 'puppeteer-core';
import { until } from '../until';
import { evaluateIn, extensionIdOf, watchWorker } from './worker';

export const RECORDER_DIR = fileURLToPath(new URL('../recorder', import.meta.url));

export interface TestVoice {
  name: string;
  lang: string;
  remote?: boolean;
  /** By default start, word, end and error. */
  eventTypes?: string[];
  fault?: 'fails' | 'never-starts' | 'never-ends';
}

export interface Spoken {
  text: string;
  voice: string;
  lang?: string;
  rate: number;
  /** The word that the voice has reached. */
  word?: string;
  time: number;
  endTime?: number;
  outcome: 'speaking' | 'ended' | 'stopped' | 'failed';
}

export const DEFAULT_VOICES: TestVoice[] = ['en-US', 'fr-FR', 'de-DE', 'es-ES', 'ru-RU', 'ar-SA', 'ja-JP', 'zh-CN'].map(
  (lang) => ({ name: `Test ${lang}`, lang }),
);

/** Controls the silent voices of the extension in ../recorder. The debugger stays attached, so its log lasts. */
export async function connectRecorder(browser: Browser) {
  const session = await (await watchWorker(browser, extensionIdOf(RECORDER_DIR))).attach();
  const log = () => evaluateIn<[], Spoken[]>(session, 'log');

  return {
    log,
    clear: async () => void (await evaluateIn(session, 'log.length = 0')),
    setVoices: async (voices: TestVoice[]) => void (await evaluateIn(session, `setVoices(${JSON.stringify(voices)})`)),
    /** Takes effect at the next word. */
    setWordMs: async (ms: number) => void (await evaluateIn(session, `wordMs = ${ms}`)),
    isSpeaking: async () => (await log()).some(({ outcome }) => outcome === 'speaking'),
    /** Waits for an utterance that holds this text, or passes this test, or for any. */
    waitFor(wanted: string | ((spoken: Spoken) => unknown) = '', timeoutMs?: number): Promise<Spoken> {
      const matches = typeof wanted === 'string' ? ({ text }: Spoken) => text.includes(wanted) : wanted;
      return until(`an utterance: ${wanted}`, async () => (await log()).find(matches), timeoutMs);
    },
    /** Waits until an utterance that holds this text has been spoken to its end, and returns the whole log. */
    async waitForEnd(lastWords: string, timeoutMs?: number): Promise<Spoken[]> {
      const hasEnded = ({ text, outcome }: Spoken) => outcome === 'ended' && text.includes(lastWords);
      await until(`the end of "${lastWords}"`, async () => (await log()).some(hasEnded), timeoutMs).catch(
        async (error) => {
          throw new Error(`${error.message}. The voices were given: ${JSON.stringify(await log(), null, 1)}`);
        },
      );
      return log();
    },
  };
}
