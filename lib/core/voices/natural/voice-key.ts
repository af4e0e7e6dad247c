import { normalizeTag } from '@/lib/core/language/tags';

/** Piper's grades of model, from the least computing to the most. */
export const GRADES = ['x_low', 'low', 'medium', 'high'];

const KEY = new RegExp(`([a-z]{2,3}_[A-Z]{2})-([^-]+)-(${GRADES.join('|')})$`);

export const titleCase = (name: string): string =>
  name.replace(/_+/g, ' ').replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());

/** Reads a name such as `en_US-ljspeech-medium`. The hub puts a voice's folders before it in a file that it saves. */
export function parseKey(text: string) {
  const [key, locale = '', dataset = '', grade = ''] = KEY.exec(text.normalize()) ?? [];
  const lang = normalizeTag(locale);
  if (!key || !lang) return undefined;
  return {
    key,
    lang,
    name: titleCase(dataset),
    grade,
    folder: `${locale.split('_')[0]}/${locale}/${dataset}/${grade}`,
  };
}
