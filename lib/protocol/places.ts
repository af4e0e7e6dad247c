import browser from 'webextension-polyfill';
import { parsePlaces, toStored, type Place } from '@/lib/core/narrator/places';

// Written by the background alone.
const KEY = 'places';

export const readPlaces = async (): Promise<Place[]> => parsePlaces((await browser.storage.local.get(KEY))[KEY]);
export const writePlaces = (places: Place[]): Promise<void> => browser.storage.local.set({ [KEY]: toStored(places) });
export const removePlaces = (): Promise<void> => browser.storage.local.remove(KEY);

/** `places` is absent once all have been removed. Returns the way to stop listening. */
export function onPlacesChanged(listener: (places?: Place[]) => void): () => void {
  const onChanged = (changes: Record<string, browser.Storage.StorageChange>) => {
    const change = changes[KEY];
    if (change) listener(change.newValue === undefined ? undefined : parsePlaces(change.newValue));
  };
  browser.storage.local.onChanged.addListener(onChanged);
  return () => browser.storage.local.onChanged.removeListener(onChanged);
}
