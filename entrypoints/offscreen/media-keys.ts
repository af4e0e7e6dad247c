import { createMediaSession } from '@/lib/audio/media-session';
import { mediaKeysChannel } from '@/lib/protocol/media-keys';

/** The document stays open for as long as a reading stands, so that the keys work after a long pause too. */
export function listenForMediaKeys(keepOpenFor: (job: () => Promise<void>) => Promise<void>): void {
  const show = createMediaSession((key) => void mediaKeysChannel.send('pressMediaKey', key));
  let letClose: (() => void) | undefined;
  mediaKeysChannel.listen('showMediaState', 'extension', ({ state }) => {
    if (state && !letClose) void keepOpenFor(() => new Promise((resolve) => (letClose = resolve)));
    if (!state) letClose = void letClose?.();
    void show(state);
  });
}
