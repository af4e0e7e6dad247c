import { render } from 'preact';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import controlsCss from '@/components/controls.css?inline';
import choicesCss from '@/components/share/choices.css?inline';
import sheetCss from '@/components/share/sheet.css?inline';
import { ShareSheet } from '@/components/share/ShareSheet';
import tokensCss from '@/components/tokens.css?inline';
import { oncePerFrame } from '@/lib/page/once';
import { canHoldOverlay } from '@/lib/page/overlay';
import { findSelection } from '@/lib/page/selection';
import { captureQuote } from '@/lib/page/share/capture-quote';
import { mountSheet, type MountedSheet } from '@/lib/page/share/mount-sheet';
import { selectionRect } from '@/lib/page/share/selection-rect';
import { shareChannel } from '@/lib/sharing/channel';
import type { ShareFrame } from '@/lib/sharing/read-shareable';
import { shareActions } from '@/lib/sharing/share-actions';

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
