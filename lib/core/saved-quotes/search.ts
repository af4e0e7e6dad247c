import { primaryLanguage } from '@/lib/core/language/tags';
import { quoteText } from '@/lib/core/quote/quote';
import { sourceKey, type SavedQuote } from './saved-quote';

/** What listing, searching and filtering need of a quote. */
export interface Summary {
  id: string;
  savedAt: number;
  source: string;
  site: string;
  /** A primary language subtag. */
  language: string;
  tags: string[];
  /** Everything that can be searched, folded. */
  words: string;
}

export interface Filter {
  query: string;
  site: string;
  language: string;
  tag: string;
}

export const NO_FILTER: Filter = { query: '', site: '', language: '', tag: '' };

/** Accents, and the optional vowels of Hebrew and Arabic. The marks of Thai, Hindi or kana make another word. */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7]|[\u064b-\u065f\u0670]|[\u0640\p{Cf}]/gu;
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', ı: 'i', ς: 'σ' };

export const foldForSearch = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .normalize()
    .replace(/[ßæœøłđðıς]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

export function summaryOf(saved: SavedQuote): Summary {
  const { id, savedAt, site, tags, lang, quote, sentence, note, title, author, doi } = saved;
  const words = foldForSearch([quoteText(quote), sentence, note, title, author, site, doi, ...tags].join('\n'));
  return { id, savedAt, source: sourceKey(saved), site, language: lang && primaryLanguage(lang), tags, words };
}

/** By source, with the newest quote and its source first. */
export function inListOrder(summaries: readonly Summary[]): Summary[] {
  const sources = new Map<string, Summary[]>();
  for (const summary of summaries.toSorted((a, b) => b.savedAt - a.savedAt)) {
    if (!sources.get(summary.source)?.push(summary)) sources.set(summary.source, [summary]);
  }
  return [...sources.values()].flat();
}

/** A typed word may be part of a longer one, which is also what finds words in scripts without spaces. */
export function matching(summaries: readonly Summary[], { query, site, language, tag }: Filter): Summary[] {
  const typed = foldForSearch(query)
    .split(/[\s"]+/)
    .filter(Boolean);
  return summaries.filter(
    (summary) =>
      (!site || summary.site === site) &&
      (!language || summary.language === language) &&
      (!tag || summary.tags.includes(tag)) &&
      typed.every((word) => summary.words.includes(word)),
  );
}
