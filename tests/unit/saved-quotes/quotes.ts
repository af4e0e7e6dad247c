import { makeExcerpt } from '@/lib/core/quote/excerpt';
import { quoteOfText } from '@/lib/core/quote/tidy';
import { newSavedQuote } from '@/lib/core/saved-quotes/saved-quote';

export const NOON = Date.UTC(2025, 2, 14, 12);

export const saved = (text, fields = {}, facts = {}) => ({
  ...newSavedQuote(
    makeExcerpt(quoteOfText(text), { url: 'https://a.test/tides', title: 'Tides', ...facts }),
    undefined,
    NOON,
  ),
  ...fields,
});
