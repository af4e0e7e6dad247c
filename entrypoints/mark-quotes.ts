import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { oncePerFrame } from '@/lib/dom/once';
import { markQuotes } from '@/lib/dom/saved-quotes/mark-quotes';
import { quotesChannel } from '@/lib/protocol/saved-quotes';

function listenForQuotes(): true {
  quotesChannel.listen('markQuotes', 'extension', markQuotes);
  return true;
}

export default defineUnlistedScript(() => oncePerFrame('marking', listenForQuotes));
