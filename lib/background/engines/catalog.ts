import browser from 'webextension-polyfill';
import { createCatalog } from '@/lib/core/voices/catalog';
import { readSettings } from '@/lib/protocol/settings';
import { knownVoices } from '@/lib/protocol/voices';
import { engineFor } from './engines';

export const { currentVoices, refreshVoices } = createCatalog({
  listSystemVoices: () => engineFor({ engine: 'system' }).voices(),
  listOwnVoices: () => engineFor({ engine: 'builtin' }).voices(),
  store: knownVoices,
  os: async () => (await browser.runtime.getPlatformInfo()).os,
  chosenVoiceIds: async () => Object.values((await readSettings()).voices),
});
