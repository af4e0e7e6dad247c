import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { captureMainText } from '@/lib/dom/capture/main-text/capture-main-text';
import { pointAfterSelection } from '@/lib/dom/capture/main-text/start-point';

export default defineUnlistedScript({
  main() {
    const point = pointAfterSelection();
    return point ? captureMainText(document, point) : { kind: 'none' };
  },
});
