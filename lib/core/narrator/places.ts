import * as v from 'valibot';
import { pageUrl } from '@/lib/core/quote/clean-url';
import type { PlaceAddress } from './reading-request';

const VERSION = 1;
export const MOST_PLACES = 40;

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const placeSchema = v.object({
  key: v.string(),
  url: v.pipe(v.string(), v.regex(/^(https?|file|chrome-extension|moz-extension):/)),
  title: v.string(),
  section: index,
  passage: v.object({ offset: index, before: v.string(), after: v.string() }),
  /** From 0 to 1. */
  progress: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
  /** As `Date.now()` counts. */
  time: v.number(),
});
const storedSchema = v.object({ version: v.number(), places: v.array(v.unknown()) });

/** Where an unfinished reading was left. */
export type Place = v.InferOutput<typeof placeSchema>;

/** Newest first. A damaged entry costs only itself. */
export const parsePlaces = (stored: unknown): Place[] =>
  v.is(storedSchema, stored) ? stored.places.filter((place) => v.is(placeSchema, place)) : [];

export const toStored = (places: Place[]) => ({ version: VERSION, places: places.slice(0, MOST_PLACES) });

/** One key for a page, whatever trackers or anchor the address came with. */
export function addressOfPage(address: string | undefined): PlaceAddress | undefined {
  const url = address && pageUrl(address);
  if (!url) return undefined;
  const [, page = '', hash = ''] = /^([^#]*)(.*)$/.exec(url)!;
  const route = /[/!=]/.test(hash) ? hash : '';
  return { key: page.replace(/^https?:\/\/(www\.)?/, '').replace(/\/?\??$/, '') + route, url: page + route };
}
