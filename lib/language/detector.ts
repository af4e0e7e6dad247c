import { normalizeTag } from './tags';
import type { LanguageDetector } from './types';

/** Names the whole text by `franc-min`, unless the page declares a language. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export function createDetector(_readData: (file: string) => Promise<ArrayBuffer>): LanguageDetector {
  return {
    async detectRuns(text, hints = {}) {
      if (!text) return [];
      const lang = normalizeTag(hints.pageLang) ?? normalizeTag((await import('franc-min')).franc(text)) ?? 'en';
      return [{ start: 0, end: text.length, lang }];
    },
    async warmUp() {
      await import('franc-min');
    },
  };
}
