// Reading thousands of records one by one is slow, so their summaries are also stored in a few large values.
import type { Summary } from './search';

/** Raise it when summaries are made in another way, and they are made anew. */
const SHELF_VERSION = 1;
const SHELF_COUNT = 32;

export interface Shelf {
  version: number;
  summaries: Summary[];
  /** The ids of records that cannot be read. They are left as they are. */
  damaged: string[];
}

export const emptyShelf = (): Shelf => ({ version: SHELF_VERSION, summaries: [], damaged: [] });

export const shelfNumber = (id: string): number =>
  Array.from(id).reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 65_521, 0) % SHELF_COUNT;

export function isShelf(value: unknown): value is Shelf {
  const { version, summaries, damaged } = (value ?? {}) as Partial<Shelf>;
  const isSummary = (summary?: Partial<Summary>) => typeof summary?.words === 'string' && Array.isArray(summary.tags);
  return version === SHELF_VERSION && Array.isArray(damaged) && Array.isArray(summaries) && summaries.every(isSummary);
}
