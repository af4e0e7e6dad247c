import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { claim } from '@/lib/dom/capture/captures';
import { capturedDocument } from '@/lib/dom/follow/captured-document';
import { oncePerFrame } from '@/lib/dom/once';
import { serveDocuments } from '@/lib/surface/serve-documents';

export default defineUnlistedScript(() =>
  oncePerFrame('follow', () => {
    const surface = serveDocuments((captureId) => {
      const capture = claim(captureId);
      return capture && capturedDocument(capture, () => surface.refresh());
    });
    return true;
  }),
);
