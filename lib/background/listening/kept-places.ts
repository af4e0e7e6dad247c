import { MOST_PLACES, type Place } from '@/lib/core/narrator/places';
import type { ReadingRequest } from '@/lib/core/narrator/reading-request';
import { onPlacesChanged, readPlaces, removePlaces, writePlaces } from '@/lib/protocol/places';
import { currentSettings } from './environment';

// Held in memory once read, so that Speak finds the place that the reading before it has only just left.

let places: Promise<Place[]> | undefined;

export function loadPlaces(): Promise<Place[]> {
  if (!places) onPlacesChanged((changed) => void (changed || (places = Promise.resolve([]))));
  // Without its place a page is read from the top; a failure of storage shows when the next place is written.
  return (places ??= readPlaces().catch(() => []));
}

async function rewrite(key: string, place?: Place): Promise<void> {
  const before = loadPlaces();
  const after = (places = before.then((kept) =>
    [...(place ? [place] : []), ...kept.filter((other) => other.key !== key)].slice(0, MOST_PLACES),
  ));
  const isChanged = !!place || (await before).length > (await after).length;
  if (isChanged && currentSettings().keepPlaces) await writePlaces(await after);
}

export const keepsPlaceOf = ({ place, until, isPrivate }: ReadingRequest): boolean =>
  !!place && !until && !isPrivate && currentSettings().keepPlaces;

export const keptPlace = async (key: string): Promise<Place | undefined> =>
  currentSettings().keepPlaces ? (await loadPlaces()).find((place) => place.key === key) : undefined;

export const keepPlace = (place: Place): Promise<void> => rewrite(place.key, place);
export const forgetPlace = (key: string): Promise<void> => rewrite(key);

export function forgetAllPlaces(): Promise<void> {
  places &&= Promise.resolve([]);
  return removePlaces();
}
