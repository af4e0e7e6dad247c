import type { SourceText } from '@/lib/speech/source-text';
import { sessionValue } from '@/lib/storage/session';
import type { Bookmark, Cue } from './reader';
import type { PlaybackView } from './view';

/** What is read, and where it comes from. */
export interface ReadingRequest {
  kind: PlaybackView['source'];
  /** Of a page's text only the start: the page keeps the rest. */
  source: SourceText;
  tabId?: number;
  frameId?: number;
  captureId?: string;
  selectionKey?: string;
  /** The tab's, when the reading began. */
  url?: string;
}

export const savedReading = sessionValue<ReadingRequest & { id: string }>('reading');
export const savedPlace = sessionValue<{ id: string; bookmark: Bookmark; cue?: Cue }>('place');
