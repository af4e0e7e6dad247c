import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { claim } from '@/lib/dom/capture/captures';
import { oncePerFrame } from '@/lib/dom/once';
import { isOwnContext } from '@/lib/platform/channel';
import { FOLLOW_PORT, type FromPage, type ToPage } from '@/lib/protocol/follow';
import { listeningChannel } from '@/lib/protocol/listening';
import { startSession, type Session } from './session';

let session: Session | undefined;

function end(ended: Session | undefined): void {
  ended?.end();
  if (session === ended) session = undefined;
}

/** The worker has stopped. This starts it again; it then connects anew if the reading still stands. */
async function wakeWorker(waiting: Session): Promise<void> {
  const stands = await listeningChannel.send('wake', waiting.readingId).catch(() => false);
  if (!stands) end(waiting);
}

function serve(port: chrome.runtime.Port): void {
  let own: Session | undefined;
  let isOpen = true;
  const post = (message: FromPage) => void (isOpen && port.postMessage(message));

  function follow({ readingId, captureId, wantsWhole }: Extract<ToPage, { type: 'follow' }>): void {
    if (session?.readingId !== readingId) {
      const capture = captureId ? claim(captureId) : undefined;
      if (captureId && !capture) return post({ type: 'left' });
      end(session);
      session = startSession(readingId, capture);
    }
    own = session;
    post({ type: 'ready' });
    if (wantsWhole) void own.capture?.whole().then((source) => post({ type: 'whole', source }));
  }

  port.onMessage.addListener((message: ToPage) => {
    if (message.type === 'follow') return follow(message);
    if (message.type === 'end') return end(own);
    own?.show(message.view, message.options);
    if (own?.isGone()) post({ type: 'left' });
  });
  port.onDisconnect.addListener(() => {
    isOpen = false;
    // A paused reading lets the worker sleep, unless the extension itself is gone.
    if (own && own === session && (own.isSpeaking() || !chrome.runtime?.id)) void wakeWorker(own);
  });
}

export default defineUnlistedScript(() =>
  oncePerFrame('follow', () => {
    chrome.runtime.onConnect.addListener((port) => {
      if (port.name === FOLLOW_PORT && isOwnContext(port.sender ?? {})) serve(port);
    });
    // The back-forward cache would otherwise keep a player whose reading has ended.
    addEventListener('pagehide', ({ isTrusted }) => {
      if (!session || !isTrusted) return;
      end(session);
      listeningChannel.send('control', 'stop').catch(() => {}); // the closing port says the same
    });
    return true;
  }),
);
