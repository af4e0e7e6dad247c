import { normalizeTag } from '@/lib/core/language/tags';
import { spokenLocale } from './locale';
import { judgeTranslatedNames } from './translated-apple-voices';
import { qualityLevel, type Voice, type VoiceQuality } from './voice';
import { isChildVoice, voiceQuality } from './voice-quality';

/** A voice as a browser lists it. */
export interface ReportedVoice {
  name: string;
  lang: string;
  remote: boolean;
  isDefault?: boolean;
  /** The Web Speech API's `voiceURI`, or the id of the extension that provides the voice. */
  handle?: string;
  /** Where the browser tells which events a voice sends. */
  eventTypes?: readonly string[];
}

/** Firefox on Linux calls all of these remote, and does not say which synthesiser they belong to. */
const isSpeechDispatcher = ({ handle }: ReportedVoice) => !!handle?.startsWith('urn:moz-tts:speechd:');

/** eSpeak says "Chinese letter" for each kanji, garbles Thai and leaves out Hebrew's vowels. */
const UNREADABLE_BY_ESPEAK = ['ja', 'th', 'he'];

function languageOf({ name, lang }: ReportedVoice): string {
  // Android adds the script as in `zh_CN_#Hans`.
  const tag = normalizeTag(lang.replace(/_?#.*/, '')) ?? 'und';
  const { language, isCantonese } = spokenLocale(tag);
  if (language === 'zh' && !isCantonese && /cantonese|\byue\b|[粤粵]/i.test(`${name} ${lang}`)) return 'yue';
  // ChromeOS lists this one under Swedish.
  return name === 'eSpeak Serbian' ? 'sr' : tag;
}

function toVoice(reported: ReportedVoice, knownQuality?: VoiceQuality): Voice {
  const { name, handle, eventTypes } = reported;
  const lacksEvents = (['start', 'end'] as const).filter((type) => eventTypes && !eventTypes.includes(type));
  const lang = languageOf(reported);
  const isDialect = /^[a-z]+[-_][a-z]{2}[-_][a-z]{5,}/i.test(reported.lang);
  return {
    id: `system:${lang}:${name}`,
    engine: 'system',
    name,
    lang,
    online: reported.remote && !isSpeechDispatcher(reported),
    quality: knownQuality ?? voiceQuality(name, lang, handle),
    isDefault: !!reported.isDefault,
    ...((isDialect || isChildVoice(name, lang)) && { isNiche: true }),
    ...(handle && { handle }),
    ...(lacksEvents.length > 0 && { lacksEvents }),
  };
}

function merge(first: Voice, second: Voice): Voice {
  return {
    ...(qualityLevel(second) > qualityLevel(first) ? second : first),
    // The browser may take either for the name, so the text is only safe if both are local.
    online: first.online || second.online,
    isDefault: first.isDefault || second.isDefault,
  };
}

/** Rates a browser's voices, and drops duplicates, useless ones, and eSpeak's hundred variants of each language. */
export function toVoiceList(reported: readonly ReportedVoice[]): Voice[] {
  // Firefox lists one synthesiser of Speech Dispatcher, so one of eSpeak's names gives away the rest.
  const dispatchesToEspeak = reported.some((voice) => isSpeechDispatcher(voice) && /^English[ _]\(/.test(voice.name));
  const translated = judgeTranslatedNames(reported);
  const voices = new Map<string, Voice>();
  for (const entry of reported) {
    const isEspeak = /espeak/i.test(entry.name) || (dispatchesToEspeak && isSpeechDispatcher(entry));
    if (!entry.name || (isEspeak && entry.name.includes('+'))) continue;
    const voice = toVoice(entry, isEspeak ? 'robotic' : translated.get(entry));
    if (isEspeak && UNREADABLE_BY_ESPEAK.includes(spokenLocale(voice.lang).language)) continue;
    const twin = voices.get(voice.id);
    voices.set(voice.id, twin ? merge(twin, voice) : voice);
  }
  return [...voices.values()];
}
