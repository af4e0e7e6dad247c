import { defineChannel } from '@/lib/messaging/channel';
import type { Voice } from '@/lib/speech/voice';
import { sessionValue } from '@/lib/storage/session';

export interface KnownVoices {
  system: Voice[];
  /** When the browser was first asked since it started. */
  firstAsked: number;
}

/** Only the catalog writes it. */
export const knownVoices = sessionValue<KnownVoices>('voices');

export const voicesChannel = defineChannel<{
  /** To the background: make sure that the list is stored. */
  loadVoices(): void;
}>();
