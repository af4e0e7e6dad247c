import type { ClipboardContent } from '@/lib/clipboard/copy-in-document';
import { defineChannel } from '@/lib/messaging/channel';

/** Handlers answer with their failures rather than throw, so a rejection means that the document was not there. */
export const offscreenChannel = defineChannel<{
  /** To the document. Answers whether the clipboard took it. */
  offscreenCopy(content: ClipboardContent): boolean;
}>();
