import { createSpeaker } from '@/lib/audio/speaker';
import type { Span } from '@/lib/core/text/span';
import { whenIdle } from '@/lib/core/when-idle';
import { copyInDocument } from '@/lib/platform/copy-in-document';
import { offscreenChannel } from '@/lib/protocol/offscreen';
import { listenForMediaKeys } from './media-keys';
import { listenForInstalls } from './install';

const keepOpenFor = whenIdle(() => window.close());
listenForMediaKeys(keepOpenFor);
const speaker = createSpeaker();

listenForInstalls(keepOpenFor);
offscreenChannel.listen('offscreenCopy', 'extension', (content) => keepOpenFor(() => copyInDocument(content)));
offscreenChannel.listen('offscreenStop', 'extension', () => speaker.stop());
offscreenChannel.listen('offscreenPrepare', 'extension', (lang) =>
  keepOpenFor(() => speaker.prepare(lang)).catch(() => {}),
);
offscreenChannel.listen('offscreenSpeak', 'extension', ({ id, request }) => {
  // Nobody listens if the worker has been restarted since.
  const report = (word?: Span) => void offscreenChannel.send('offscreenProgress', { id, word }).catch(() => {});
  return keepOpenFor(() => speaker.speak(request, { onStart: report, onWord: report })).then(
    () => ({}),
    (error: Error) => ({ error: error.message }),
  );
});
