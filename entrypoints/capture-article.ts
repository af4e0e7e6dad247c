import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { captureMainText } from '@/lib/dom/capture/main-text/capture-main-text';

export default defineUnlistedScript({ main: () => captureMainText(document) });
