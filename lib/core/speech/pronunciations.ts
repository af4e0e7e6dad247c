import { replaceSpans, type MappedText, type Replacement } from '@/lib/core/text/mapped-text';

export interface Pronunciation {
  /** A primary language subtag. */
  lang: string;
  word: string;
  sayAs: string;
}

// Scripts that put no space between words, and Korean, whose particles join their word.
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Hangul}ー`;
let spacedLetter: RegExp | undefined;

/** Whether a word goes on across this index. */
function isInsideWord(text: string, index: number): boolean {
  spacedLetter ??= new RegExp(String.raw`(?![${UNSPACED}])[\p{L}\p{M}\p{N}]`, 'u');
  return spacedLetter.test(text[index - 1] ?? '') && spacedLetter.test(text[index] ?? '');
}

/** One language's entries, so that the time to apply them does not grow with their number. */
interface Lookup {
  byLowerCase: Map<string, Pronunciation[]>;
  /** Of their words, the longest first. */
  lengths: number[];
}

const lookups = new WeakMap<readonly Pronunciation[], Map<string, Lookup>>();

function lookupFor(all: readonly Pronunciation[], language: string): Lookup {
  const byLanguage = lookups.get(all) ?? new Map<string, Lookup>();
  const known = byLanguage.get(language);
  if (known) return known;
  const byLowerCase = new Map<string, Pronunciation[]>();
  const lengths = new Set<number>();
  for (const entry of all) {
    if (entry.lang !== language || !entry.word.trim()) continue;
    const key = entry.word.toLowerCase();
    if (!byLowerCase.get(key)?.push(entry)) byLowerCase.set(key, [entry]);
    lengths.add(entry.word.length);
  }
  const lookup = { byLowerCase, lengths: [...lengths].sort((a, b) => b - a) };
  lookups.set(all, byLanguage.set(language, lookup));
  return lookup;
}

function longestAt(text: string, start: number, { byLowerCase, lengths }: Lookup): Replacement | undefined {
  if (isInsideWord(text, start)) return undefined;
  for (const length of lengths) {
    const end = start + length;
    if (end > text.length) continue;
    const found = text.slice(start, end);
    const entries = byLowerCase.get(found.toLowerCase());
    if (!entries || isInsideWord(text, end)) continue;
    return { start, end, said: (entries.find(({ word }) => word === found) ?? entries[0]!).sayAs };
  }
  return undefined;
}

/** Replaces whole words in one pass, the longest first. An entry in the text's very case beats one in another. */
export function pronounce(mapped: MappedText, primaryLanguage: string, all: readonly Pronunciation[]): MappedText {
  const lookup = lookupFor(all, primaryLanguage);
  if (!lookup.lengths.length) return mapped;
  const replacements: Replacement[] = [];
  for (let index = 0; index < mapped.text.length;) {
    const replacement = longestAt(mapped.text, index, lookup);
    if (replacement) replacements.push(replacement);
    index = replacement?.end ?? index + 1;
  }
  return replaceSpans(mapped, replacements);
}
