import type { SourceText } from '@/lib/core/speech/source-text';

// Whatever is read is a document of sections. A web page or a typed text has one; a book has one for each chapter.

/** `offset` indexes the text of the section, and sections count from 0. */
export interface Position {
  section: number;
  offset: number;
}

export const BEGINNING: Position = { section: 0, offset: 0 };

export const comparePositions = (a: Position, b: Position): number => a.section - b.section || a.offset - b.offset;

/** What is known of a document before any of its text has been made. */
export interface Outline {
  sectionCount: number;
  /** The sections' sizes in any unit, for the progress and the time left. Without them all count the same. */
  weights?: number[];
}

export interface Sections extends Outline {
  /** The whole text of a section. It may be empty, and no sentence goes on into the next. */
  section(index: number): Promise<SourceText>;
  /** The first section's text or the start of it, if it is at hand already. */
  head?: SourceText;
}

export const oneSection = (source: SourceText): Sections => ({
  sectionCount: 1,
  head: source,
  section: () => Promise.resolve(source),
});
