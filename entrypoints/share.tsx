import { render } from 'preact';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import controlsCss from '@/components/controls/controls.css?inline';
import { canHoldOverlay } from '@/components/mount/overlay';
import { mountSheet, type MountedSheet } from '@/components/mount/sheet';
import choicesCss from '@/components/share/choices.css?inline';
import { ShareSheet } from '@/components/share/ShareSheet';
import sheetCss from '@/components/share/sheet.css?inline';
import tokensCss from '@/components/tokens.css?inline';
import type { ShareFrame } from '@/lib/background/sharing/read-shareable';
import { shareActions } from '@/lib/client/share-actions';
import { oncePerFrame } from '@/lib/dom/once';
import { captureQuote } from '@/lib/dom/quote/capture-quote';
import { selectionRect } from '@/lib/dom/quote/selection-rect';
import { findSelection } from '@/lib/dom/selection';
import { shareChannel } from '@/lib/protocol/sharing';

function listenForSharing(): ShareFrame {
  let sheet: MountedSheet | undefined;
  let anchor: DOMRect | undefined;

  shareChannel.listen('captureQuote', 'extension', ({ wantsPassageLink }) => {
    // A selection in a field or a frame is found by the focus, which an open sheet holds.
    sheet?.close();
    const selection = findSelection(document);
    anchor = selectionRect(selection);
    return captureQuote(selection, wantsPassageLink);
  });

  shareChannel.listen('showShareSheet', 'extension', ({ shareable, settings, outcome }) => {
    sheet?.close();
    const { element, close } = (sheet = mountSheet(tokensCss + controlsCss + choicesCss + sheetCss, anchor, () =>
      render(null, element),
    ));
    const actions = shareActions(shareable, settings.shareTemplate);
    render(
      <ShareSheet excerpt={shareable.excerpt} firstOutcome={outcome} onClose={close} {...{ settings, actions }} />,
      element,
    );
  });
  return { origin: location.origin, canHoldOverlay: canHoldOverlay() };
}

export default defineUnlistedScript(() => oncePerFrame('sharing', listenForSharing));
