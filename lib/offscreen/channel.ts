import type { ClipboardContent } from '@/lib/clipboard/copy-in-document';
import type { SynthesisRequest } from '@/lib/engines/builtin/synthesizer';
import { defineChannel } from '@/lib/messaging/channel';
import type { Span } from '@/lib/text/span';

/** Handlers answer with their failures rather than throw, so a rejection means that the document was not there. */
export const offscreenChannel = defineChannel<{
  /** To the document. Answers whether the clipboard took it. */
  offscreenCopy(content: ClipboardContent): boolean;
  /** To the document. Answers when the speech is over. */
  offscreenSpeak(speech: { id: string; request: SynthesisRequest }): { error?: string };
  offscreenPrepare(lang: string): void;
  offscreenStop(): void;
  /** To the background. Without a word, the speech has started. */
  offscreenProgress(progress: { id: string; word?: Span }): void;
}>();
