import type { Speaker } from '@/lib/audio/speaker';
import type { SpeechListener } from '@/lib/core/speech/engine';
import { withOffscreenDocument } from '@/lib/platform/offscreen-document';
import { offscreenChannel } from '@/lib/protocol/offscreen';

/** The speaker in Chromium's offscreen document, as seen from the worker, which cannot play sound. */
export function createOffscreenSpeaker(): Speaker {
  let current: { id: string; listener: SpeechListener } | undefined;

  offscreenChannel.listen('offscreenProgress', 'extension', ({ id, word }) => {
    if (id !== current?.id) return;
    if (word) current.listener.onWord(word);
    else current.listener.onStart();
  });

  return {
    async speak(request, listener) {
      const id = crypto.randomUUID();
      current = { id, listener };
      // It may be stopped or replaced while the document opens.
      const { error } = await withOffscreenDocument<{ error?: string }>(async () =>
        id === current?.id ? offscreenChannel.send('offscreenSpeak', { id, request }) : {},
      );
      if (error !== undefined) throw new Error(error);
    },
    prepare: (lang) => withOffscreenDocument(() => offscreenChannel.send('offscreenPrepare', lang)),
    async stop() {
      current = undefined;
      await offscreenChannel.send('offscreenStop').catch(() => {}); // no document, no sound
    },
  };
}
