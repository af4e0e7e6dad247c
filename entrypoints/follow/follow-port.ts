import { claim } from '@/lib/dom/capture/captures';
import { capturedDocument } from '@/lib/dom/follow/captured-document';
import { isOwnContext } from '@/lib/platform/channel';
import { FOLLOW_PORT, type ToPage } from '@/lib/protocol/follow';
import { showReading, type ShownReading } from '@/lib/surface/show-reading';

/** Serves a background that has not yet moved to the document port. */
export function serveFollowPort(): void {
  chrome.runtime.onConnect.addListener((port) => {
    if (port.name !== FOLLOW_PORT || !isOwnContext(port.sender ?? {})) return;
    let shown: ShownReading | undefined;
    port.onMessage.addListener((message: ToPage) => {
      if (message.type === 'show') return shown?.show(message.view, message.options);
      if (message.type === 'end') return shown?.remove();
      const capture = claim(message.captureId ?? '');
      const text = capture && capturedDocument(capture, () => shown?.refresh());
      shown = showReading(text, () => shown?.remove());
      port.postMessage({ type: 'ready' });
      if (message.wantsWhole) void text?.section(0).then((source) => port.postMessage({ type: 'whole', source }));
    });
  });
}
