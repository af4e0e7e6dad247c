import browser from 'webextension-polyfill';
import { silenceAll } from '@/lib/background/engines/engines';
import { START, type Bookmark } from '@/lib/core/narrator/narrator';
import type { ReadingRequest } from '@/lib/core/narrator/reading-request';
import type { PlaybackAction } from '@/lib/core/narrator/view';
import { sleep } from '@/lib/core/sleep';
import { Reading } from './reading';
import { savedPlace, savedReading } from './saved-reading';

// The one reading of the browser. A new one replaces the old, so two never overlap.

// The event that woke the worker gets this long to say what becomes of a reading that was cut off.
const RESUME_DELAY_MS = 150;
const PAGE_PATIENCE_MS = 300;

let reading: Reading | undefined;
let previewing: AbortController | undefined;
let resumesAfterPreview = false;
let pendingResume: ReturnType<typeof setTimeout> | undefined;

export const currentReading = (): Reading | undefined => (reading?.hasEnded ? undefined : reading);

function takeOver(): void {
  clearTimeout(pendingResume);
  previewing?.abort();
}

export function startReading(request: ReadingRequest, forced: Bookmark['forced'] = {}): string {
  takeOver();
  reading?.narrator.control('stop');
  reading = new Reading(crypto.randomUUID(), request, { bookmark: { ...START, forced } });
  reading.narrator.control('resume');
  return reading.id;
}

export function control(action: PlaybackAction): void {
  takeOver();
  reading?.narrator.control(action);
}

/** Holds the reading while something else speaks, and goes on afterwards unless the user has stepped in. */
export async function pauseWhile(speak: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const wasHeld = previewing && !previewing.signal.aborted && resumesAfterPreview;
  resumesAfterPreview = !!wasHeld || !!currentReading()?.narrator.isSpeaking;
  control('pause');
  const { signal } = (previewing = new AbortController());
  try {
    await speak(signal);
  } finally {
    if (!signal.aborted) control(resumesAfterPreview ? 'resume' : 'pause');
  }
}

async function isStillThere({ tabId, url, kind }: ReadingRequest): Promise<boolean> {
  if (tabId === undefined) return true;
  const tab = await browser.tabs.get(tabId).catch(() => undefined);
  // A page that gave its own text answers for itself.
  return !!tab && (kind !== 'menu' || tab.url?.split('#')[0] === url?.split('#')[0]);
}

/** Picks up the reading that an earlier life of the worker left, and goes on with it if it was speaking. */
export async function restoreReading(): Promise<void> {
  const place = await savedPlace.get();
  const saved = place && (await savedReading.get());
  if (!saved || saved.id !== place.id) return;
  const wasSpeaking = place.bookmark.status === 'speaking';
  reading = new Reading(saved.id, saved, { ...place, bookmark: { ...place.bookmark, status: 'paused' } });
  if (wasSpeaking) await silenceAll();
  if (!(await isStillThere(saved))) return control('stop');
  const followed = reading.attach().then((link) => link?.ready);
  await Promise.race([followed, sleep(PAGE_PATIENCE_MS)]);
  if (wasSpeaking) pendingResume = setTimeout(() => control('resume'), RESUME_DELAY_MS);
}
