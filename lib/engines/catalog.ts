import browser from 'webextension-polyfill';
import type { Voice } from '@/lib/speech/voice';
import { readSettings } from '@/lib/storage/settings';
import { builtinVoices } from './builtin/voices';
import { VOICES_ARRIVE_MS } from './engine';
import { engineFor } from './engines';
import { knownVoices, type KnownVoices } from './known-voices';

/** How long a gesture waits for a list that is being rebuilt, before it makes do with the last one. */
const REBUILD_PATIENCE_MS = 100;

interface Catalog extends KnownVoices {
  all: readonly Voice[];
}

let catalog: Catalog | undefined;
let restored: Promise<void> | undefined;
let rebuilding: Promise<Catalog> | undefined;
let isOutdated = false;
const waitingForVoices: (() => void)[] = [];

const delay = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const toCatalog = (known: KnownVoices): Catalog => ({ ...known, all: [...known.system, ...builtinVoices()] });

function restore(): Promise<void> {
  return (restored ??= knownVoices.get().then((known) => {
    if (known) catalog ??= toCatalog(known);
  }));
}

async function rebuild(): Promise<Catalog> {
  try {
    do {
      isOutdated = false;
      const [system] = await Promise.all([engineFor({ engine: 'system' }).voices(), restore()]);
      if (catalog && JSON.stringify(system) === JSON.stringify(catalog.system)) continue;
      const known = { system, firstAsked: catalog?.firstAsked ?? Date.now() };
      catalog = toCatalog(known);
      if (system.length > 0) for (const resume of waitingForVoices.splice(0)) resume();
      await knownVoices.set(known);
    } while (isOutdated);
    return catalog;
  } finally {
    rebuilding = undefined;
  }
}

/** Asks the browser again. Calls that come while it answers share one more round. */
export async function refreshVoices(): Promise<readonly Voice[]> {
  isOutdated = true;
  return (await (rebuilding ??= rebuild())).all;
}

/** Linux mostly has no voices or only eSpeak, so there the built-in voice need not wait for them. */
async function expectsBetterVoices({ all }: Catalog): Promise<boolean> {
  const [{ os }, { voices }] = await Promise.all([browser.runtime.getPlatformInfo(), readSettings()]);
  return os !== 'linux' || all.length === 0 || Object.values(voices).some((id) => id.startsWith('system:'));
}

/** A browser that has just started lists no voices for a moment. */
async function awaitLateVoices(known: Catalog): Promise<void> {
  const remaining = known.firstAsked + VOICES_ARRIVE_MS - Date.now();
  if (known.system.length > 0 || remaining <= 0) return;
  const arrived = new Promise<void>((resolve) => waitingForVoices.push(resolve));
  if (await expectsBetterVoices(known)) await Promise.race([arrived, delay(remaining)]);
}

/** Every voice of every engine. The array stays the same object until the list changes. */
export async function currentVoices(): Promise<readonly Voice[]> {
  if (!catalog) await restore();
  if (!catalog) await (rebuilding ?? refreshVoices());
  else if (rebuilding) await Promise.race([Promise.allSettled([rebuilding]), delay(REBUILD_PATIENCE_MS)]);
  await awaitLateVoices(catalog!);
  return catalog!.all;
}
