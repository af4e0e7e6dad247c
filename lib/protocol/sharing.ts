import type { CapturedQuote } from '@/lib/core/quote/captured-quote';
import type { CardContent } from '@/lib/core/quote/card-content';
import type { Excerpt } from '@/lib/core/quote/excerpt';
import type { Format, Formatted } from '@/lib/core/quote/formats';
import type { Settings } from '@/lib/core/settings/schema';
import { defineChannel } from '@/lib/platform/channel';
import type { Notice } from './notices';

export type ShareSettings = Pick<Settings, 'shareFormat' | 'shareTemplate' | 'networks' | 'mastodonServer'>;

export interface Shareable {
  excerpt: Excerpt;
  /** Why the excerpt is less than the user may expect. */
  remark?: string;
  /** Quoth can draw in the page. */
  hasOverlay: boolean;
}

/** How an attempt to share ended. */
export interface Outcome extends Pick<Notice, 'text' | 'tone'> {
  /** The format that is now on the clipboard. */
  copied?: Format;
  /** What the clipboard refused, for the user to copy. */
  uncopiedText?: string;
}

export interface SheetRequest {
  shareable: Shareable;
  settings: ShareSettings;
  outcome: Outcome;
}

export const shareChannel = defineChannel<{
  /** To a page. */
  captureQuote(request: { wantsPassageLink: boolean }): CapturedQuote;
  showShareSheet(request: SheetRequest): void;
  /** To one of Quoth's own tabs, which then answers the two above as well. */
  prepareOwnTab(): void;
  /** To the background. Tells whether the clipboard took it. */
  copyShared(content: Formatted): boolean;
  readShareable(request: { tabId: number }): Shareable | { problem: string };
  confirmShare(request: { tabId: number; text: string }): void;
  openCard(content: CardContent): void;
  openShareSettings(): void;
}>();
