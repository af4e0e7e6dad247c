import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { canHoldOverlay } from '@/components/mount/overlay';
import type { ShareFrame } from '@/lib/background/sharing/read-shareable';
import { oncePerFrame } from '@/lib/dom/once';
import { selectionRect } from '@/lib/dom/quote/selection-rect';
import { findSelection } from '@/lib/dom/selection';
import { shareChannel } from '@/lib/protocol/sharing';
import { showShareSheet } from '@/lib/surface/share-sheet';
import { takeQuote } from '@/lib/surface/take-quote';

function listenForSharing(): ShareFrame {
  let closeSheet: (() => void) | undefined;

  shareChannel.listen('captureQuote', 'extension', (request) => {
    // A selection in a field or a frame is found by the focus, which an open sheet holds.
    closeSheet?.();
    return takeQuote(findSelection(document), request);
  });

  shareChannel.listen('showShareSheet', 'extension', (request) => {
    closeSheet?.();
    closeSheet = showShareSheet(request, selectionRect(findSelection(document)));
  });
  return { origin: location.origin, canHoldOverlay: canHoldOverlay() };
}

export default defineUnlistedScript(() => oncePerFrame('sharing', listenForSharing));
