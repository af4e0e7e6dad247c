import { defineChannel } from '@/lib/platform/channel';

export const quotesChannel = defineChannel<{
  /** From a player: saves its `quoteSources.spokenSentence`, says how that went in a notice, and tells whether it did. */
  saveSpokenSentence(): boolean;
}>();
