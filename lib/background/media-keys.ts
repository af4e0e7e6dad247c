import type { MediaState } from '@/lib/core/narrator/media-keys';
import { withOffscreenDocument } from '@/lib/platform/offscreen-document';
import { mediaKeysChannel } from '@/lib/protocol/media-keys';

// Opening the offscreen document would compete with the voice's start, and a single word needs no keys.
const SET_UP_AFTER_MS = 800;

let wanted: MediaState | undefined;
let settingUp: ReturnType<typeof setTimeout> | undefined;
let isSetUp = false;

function send(): void {
  const show = () => mediaKeysChannel.send('showMediaState', { state: wanted });
  // The keys are an extra: the reading and its player work without them. With no document there are none to let go of.
  (wanted ? withOffscreenDocument(show) : show()).catch(() => {});
}

/** Has the system's media controls show the reading, and its keys steer it. No state means that it is over. */
export function showMediaSession(state: MediaState | undefined): void {
  if (import.meta.env.FIREFOX) return;
  if (state && state.status === wanted?.status && state.title === wanted.title) return;
  wanted = state;
  if (!state) {
    clearTimeout(settingUp);
    [settingUp, isSetUp] = [undefined, false];
    send();
  } else if (isSetUp) {
    send();
  } else {
    settingUp ??= setTimeout(() => {
      isSetUp = true;
      send();
    }, SET_UP_AFTER_MS);
  }
}
