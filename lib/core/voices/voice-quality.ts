import { spokenLocale } from './locale';
import { QUALITY_DATA } from './quality-data';
import { baseName, qualityByRule } from './quality-rules';
import type { VoiceQuality } from './voice';

const has = (list: string, entry: string) => `|${list}|`.includes(`|${entry}|`);
const keyOf = (name: string, lang: string) => `${spokenLocale(lang).language}:${baseName(name)}`;

const ratedQuality = (key: string) =>
  Object.entries(QUALITY_DATA.rated).find(([, keys]) => has(keys, key))?.[0] as VoiceQuality | undefined;

/** Apple offers a voice in up to three editions, named in brackets in the system's language, or in its identifier. */
function appleEdition(name: string, key: string, uri: string): VoiceQuality | undefined {
  const words = [...name.toLowerCase().matchAll(/[(（]([^()（）]+)[)）]/g)].map((match) => match[1]!);
  const inUri = /com\.apple\..*\b(enhanced|premium)\b/.exec(uri)?.[1];
  if (inUri) return inUri === 'premium' ? 'premium' : 'normal';
  // In French, "premium" names the middle edition.
  if (words.some((word) => has(QUALITY_DATA.premiumWords, word))) {
    return has(QUALITY_DATA.withoutPremium, key) ? 'normal' : 'premium';
  }
  return words.some((word) => has(QUALITY_DATA.enhancedWords, word)) ? 'normal' : undefined;
}

/** `uri` is the Web Speech API's identifier, where there is one. */
export function voiceQuality(name: string, lang: string, uri = ''): VoiceQuality {
  if (has(QUALITY_DATA.novelty, baseName(name))) return 'novelty';
  if (has(QUALITY_DATA.robotic, baseName(name)) || uri.includes('eloquence')) return 'robotic';
  const key = keyOf(name, lang);
  return appleEdition(name, key, uri) ?? ratedQuality(key) ?? qualityByRule(name);
}

export const isChildVoice = (name: string, lang: string): boolean => has(QUALITY_DATA.children, keyOf(name, lang));

/** Neither the data nor the rules say anything of it, so its `normal` is a guess. */
export const isUnrated = (name: string, lang: string, uri = ''): boolean =>
  voiceQuality(name, lang, uri) === 'normal' &&
  !appleEdition(name, keyOf(name, lang), uri) &&
  !ratedQuality(keyOf(name, lang));

/** Only Apple's voices come in editions. */
export const isAppleVoice = (name: string, lang: string): boolean =>
  has(QUALITY_DATA.withoutPremium, keyOf(name, lang));
