import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { captureArticle } from '@/lib/dom/capture/article';
import { toResult } from '@/lib/dom/capture/capture-selection';

export default defineUnlistedScript({
  main: () => toResult('main-text', captureArticle(document), document.documentElement.textContent.length),
});
