import type { Settings } from '@/lib/core/settings/schema';
import type { Span } from '@/lib/core/text/span';

/** The state of the reading, as the player, the popup and Polyglot show it. Spans index the captured text. */
export interface PlaybackView {
  id: string;
  status: 'speaking' | 'paused';
  /** `page`: the page follows along. `menu`: only the menu gave the text. `typed`: from an extension page. */
  source: 'page' | 'menu' | 'typed';
  tabId?: number;
  sentence: Span;
  sentenceText: string;
  /** Absent for a voice without word events. */
  word?: Span;
  lang: string;
  /** Set when the user has forced a language for this reading. */
  forcedLang?: string;
  voiceName: string;
  rate: number;
  /** From 0 to 1. */
  progress: number;
  secondsLeft: number;
}

export const PLAYBACK_ACTIONS = ['pause', 'resume', 'toggle', 'stop', 'previous', 'next', 'repeat', 'slower'] as const;
export type PlaybackAction = (typeof PLAYBACK_ACTIONS)[number];

/** `rate` is the setting for the language being read, without "again, slower". */
export type FollowOptions = Pick<Settings, 'highlight' | 'autoScroll' | 'rate'>;
