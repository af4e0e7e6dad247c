import { replaceMapped, type MappedText } from '@/lib/core/text/mapped-text';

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

const escapeForPattern = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Replaces whole words in one pass, the longest first. An entry in the text's very case beats one in another. */
export function pronounce(mapped: MappedText, primaryLanguage: string, all: readonly Pronunciation[]): MappedText {
  const lowered = mapped.text.toLowerCase();
  const entries = all
    .filter(({ lang, word }) => lang === primaryLanguage && word.trim() && lowered.includes(word.toLowerCase()))
    .sort((a, b) => b.word.length - a.word.length);
  if (!entries.length) return mapped;
  const pattern = new RegExp(entries.map(({ word }) => escapeForPattern(word)).join('|'), 'giu');
  return replaceMapped(mapped, pattern, ({ 0: found, index, input }) => {
    if (isInsideWord(input, index) || isInsideWord(input, index + found.length)) return found;
    const entry =
      entries.find(({ word }) => word === found) ??
      entries.find(({ word }) => word.toLowerCase() === found.toLowerCase());
    return entry?.sayAs ?? found;
  });
}
