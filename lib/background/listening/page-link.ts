import browser from 'webextension-polyfill';
import type { SourceText } from '@/lib/core/speech/source-text';
import { injectScript, type FrameAddress } from '@/lib/platform/inject';
import { FOLLOW_PORT, type FromPage, type ToPage } from '@/lib/protocol/follow';

export interface PageLink {
  /** Resolves once the page follows along. */
  ready: Promise<void>;
  whole: Promise<SourceText>;
  post(message: ToPage): void;
  close(): void;
}

/** Connects a reading to the page that shows it. Gives nothing if Quoth may not enter the page. */
export async function linkToPage(
  frame: FrameAddress,
  follow: Extract<ToPage, { type: 'follow' }>,
  onLeft: () => void,
): Promise<PageLink | undefined> {
  if (!(await injectScript<boolean>(frame, '/follow.js').catch(() => false))) return undefined;
  const port = browser.tabs.connect(frame.tabId, { name: FOLLOW_PORT, frameId: frame.frameId ?? 0 });
  const ready = Promise.withResolvers<void>();
  const whole = Promise.withResolvers<SourceText>();
  let isOpen = true;
  const post = (message: ToPage) => void (isOpen && port.postMessage(message));

  port.onMessage.addListener((received) => {
    const message = received as FromPage;
    if (message.type === 'ready') ready.resolve();
    else if (message.type === 'whole') whole.resolve(message.source);
    else onLeft();
  });
  port.onDisconnect.addListener(() => {
    void chrome.runtime.lastError; // a page that has gone is no error
    isOpen = false;
    onLeft();
  });
  post(follow);
  return {
    ready: ready.promise,
    whole: whole.promise,
    post,
    close() {
      post({ type: 'end' });
      isOpen = false;
      port.disconnect();
    },
  };
}
