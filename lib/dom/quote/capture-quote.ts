import type { CapturedQuote } from '@/lib/core/quote/captured-quote';
import { MAX_QUOTE_LENGTH } from '@/lib/core/quote/quote';
import { textDirective } from '@/lib/core/quote/text-fragment';
import { quoteOfText, tidyQuote } from '@/lib/core/quote/tidy';
import type { FoundSelection } from '@/lib/dom/selection';
import { readPageFacts } from './page-facts';
import { readPageText } from './page-text';
import { readQuote, type ReadQuote } from './read-quote';

const PASSAGE_LINK_TIME_MS = 1000;

function directiveTo({ first, last }: NonNullable<ReadQuote['ends']>): string | undefined {
  // Browsers look for a passage in the top document only, and what the user is writing is not there for others.
  if (first.node.ownerDocument.defaultView !== top || first.node.parentElement?.isContentEditable) return undefined;
  const page = readPageText(first, last, performance.now() + PASSAGE_LINK_TIME_MS);
  return page && textDirective(page, page);
}

export function captureQuote(selection: FoundSelection, wantsPassageLink: boolean): CapturedQuote {
  const captured = { found: selection.kind, facts: readPageFacts(document), quote: [] };
  if (selection.kind === 'foreign-frame') return { ...captured, frameUrl: selection.url };
  if (selection.kind === 'field') {
    if (selection.text.length > MAX_QUOTE_LENGTH) return { ...captured, found: 'too-long' };
    return { ...captured, quote: quoteOfText(selection.text) };
  }
  if (selection.kind !== 'passages') return captured;
  const { blocks, ends, isTooLong } = readQuote(selection.passages);
  if (isTooLong) return { ...captured, found: 'too-long' };
  return { ...captured, quote: tidyQuote(blocks), directive: wantsPassageLink && ends ? directiveTo(ends) : undefined };
}
