import type { SourceText } from '@/lib/core/speech/source-text';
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
