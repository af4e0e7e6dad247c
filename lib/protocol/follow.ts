import type { FollowOptions, PlaybackView } from '@/lib/core/narrator/view';
import type { SourceText } from '@/lib/core/speech/source-text';

// The background opens this port to the page for the length of a reading. Each side learns from its closing that the
// other is gone.
export const FOLLOW_PORT = 'follow';

export type ToPage =
  /** Without a capture the page has no text to mark, and shows the player alone. */
  | { type: 'follow'; readingId: string; captureId?: string; wantsWhole: boolean }
  | { type: 'show'; view: PlaybackView; options: FollowOptions }
  | { type: 'end' };

export type FromPage = { type: 'ready' } | { type: 'whole'; source: SourceText } | { type: 'left' };
