import type { SynthesisRequest } from '@/lib/core/speech/synthesis';
import type { Span } from '@/lib/core/text/span';
import { defineChannel } from '@/lib/platform/channel';
import type { ClipboardContent } from '@/lib/platform/copy-in-document';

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
