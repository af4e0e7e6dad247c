import { createDiskDetector } from '@/scripts/language/disk-detector';

export const detector = createDiskDetector();

/** Each run as `[tag, trimmed text]`. */
export async function runsOf(text, hints?) {
  const runs = await detector.detectRuns(text, hints);
  return runs.map(({ lang, start, end }) => [lang, text.slice(start, end).trim()]);
}

export const tagsOf = async (text, hints?) => (await runsOf(text, hints)).map(([lang]) => lang);

/** A `lang` attribute around the first occurrence of `part`. */
export const mark = (text, part, lang) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length, lang });
