import type { LanguageRun } from '@/lib/core/language/types';
import type { CleaningHints } from '@/lib/core/text/clean';

export const MAX_TEXT_LENGTH = 1_000_000;

/** The most that is planned at once, and so the least that a page hands over before speech starts. */
export const LONGEST_WINDOW = 1500;

/** What is to be read, before cleaning. A blank line parts blocks; a single line break is only a wrap. */
export interface SourceText extends CleaningHints {
  text: string;
  /** False while this is only the start of the text, and the page is still gathering the rest. */
  isComplete: boolean;
  /** Spans under a `lang` attribute of their own. */
  marked: LanguageRun[];
  pageLang?: string;
  /** The paragraph around a short selection. */
  context?: string;
}

export const plainSource = (text: string, pageLang?: string): SourceText => ({
  text,
  isComplete: true,
  marked: [],
  pageLang,
});
