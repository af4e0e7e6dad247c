import browser from 'webextension-polyfill';
import { createCatalog } from '@/lib/core/voices/catalog';
import { readSettings } from '@/lib/protocol/settings';
import { knownVoices } from '@/lib/protocol/voices';
import { listOwnVoices, listSystemVoices } from './engines';

export const { currentVoices, refreshVoices } = createCatalog({
  listSystemVoices,
  listOwnVoices,
  store: knownVoices,
  os: async () => (await browser.runtime.getPlatformInfo()).os,
  chosenVoiceIds: async () => Object.values((await readSettings()).voices),
});
