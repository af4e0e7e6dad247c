import { primaryLanguage } from '@/lib/core/language/tags';

/** What a tag says about how its language is spoken. */
export interface SpokenLocale {
  /** The primary subtag, with Cantonese under `zh`, since both read the same writing. */
  language: string;
  region?: string;
  isCantonese: boolean;
}

const CANTONESE_REGIONS = ['HK', 'MO'];
const LATIN_AMERICA = '419 AR BO CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV US UY VE';

/** Regions whose listeners would rather hear each other than the rest. The first is the usual stand-in. */
const ACCENT_GROUPS: Record<string, readonly string[]> = {
  en: ['US CA PH', 'GB IE AU NZ ZA IN SG HK KE NG TZ'],
  es: [`MX ${LATIN_AMERICA}`, 'ES GQ'],
  fr: ['FR BE CH LU MC'],
  pt: ['PT AO MZ CV GW ST TL MO'],
  zh: ['CN SG MY', 'TW HK MO'],
};

const locales = new Map<string, SpokenLocale>();

function parse(tag: string): SpokenLocale {
  const [first, ...rest] = tag.split('-');
  const region = rest.find((subtag) => /^([A-Z]{2}|\d{3})$/.test(subtag));
  const language = first === 'yue' ? 'zh' : primaryLanguage(tag);
  if (language !== 'zh') return { language, region, isCantonese: false };
  const isSimplified = rest.includes('Hans');
  return {
    language,
    region: region ?? (rest.includes('Hant') ? 'TW' : isSimplified ? 'CN' : undefined),
    isCantonese: first === 'yue' || (!isSimplified && CANTONESE_REGIONS.includes(region ?? '')),
  };
}

/** `tag` is normalised. */
export function spokenLocale(tag: string): SpokenLocale {
  let locale = locales.get(tag);
  if (!locale) locales.set(tag, (locale = parse(tag)));
  return locale;
}

export function accentGroup({ language, region }: SpokenLocale): readonly string[] {
  const groups = ACCENT_GROUPS[language]?.map((group) => group.split(' '));
  return groups?.find((group) => group.includes(region ?? '')) ?? [];
}

/** Where most of a language's speakers live. */
export function homeRegion(language: string): string | undefined {
  try {
    return new Intl.Locale(language).maximize().region;
  } catch {
    return undefined;
  }
}
