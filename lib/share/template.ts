import type { Excerpt } from './excerpt';
import { escapeHtml } from './html';
import { quoteMarkdown } from './markdown';
import { escapeLineStart, escapeMarkdown, markdownDestination } from './markdown-inline';
import { quoteText } from './quote';

export const PLACEHOLDERS = ['quote', 'title', 'url', 'pageUrl', 'author', 'site', 'date'] as const;
type Placeholder = (typeof PLACEHOLDERS)[number];

const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;
const isPlaceholder = (name: string): name is Placeholder => PLACEHOLDERS.includes(name as Placeholder);

export const unknownPlaceholders = (template: string): string[] => [
  ...new Set(
    Array.from(template.matchAll(PLACEHOLDER)).flatMap(([all, name = '']) => (isPlaceholder(name) ? [] : all)),
  ),
];

/** A template that is itself HTML or Markdown gets its values escaped for that, so they stay text. */
function valueFor(template: string, name: Placeholder, excerpt: Excerpt): string {
  const plain = name === 'quote' ? quoteText(excerpt.quote) : excerpt[name];
  if (/<\/[a-z]+\d?>|<[a-z]+ [^<>]*=/i.test(template)) return escapeHtml(plain);
  if (!/\]\(|^ *(>|#+ )|\*\*/m.test(template)) return plain;
  if (name === 'quote') return quoteMarkdown(excerpt.quote);
  return name === 'url' || name === 'pageUrl' ? markdownDestination(plain) : escapeLineStart(escapeMarkdown(plain));
}

/** Fills in one pass, so a value that looks like a placeholder stays as it is. */
export function fillTemplate(template: string, excerpt: Excerpt): string {
  const fillLine = (line: string) => {
    // Every line of a value continues the block quote that its first line is in.
    const margin = /^[ \t>]*/.exec(line)?.[0] ?? '';
    return line.replace(PLACEHOLDER, (all, name: string) =>
      isPlaceholder(name) ? valueFor(template, name, excerpt).replaceAll('\n', `\n${margin}`) : all,
    );
  };
  // With nothing selected, a line that holds only the quote would leave a pair of empty quotation marks.
  const holdsOnlyQuote = (line: string) => /^[^\p{L}\p{N}]*\{\{\s*quote\s*\}\}[^\p{L}\p{N}]*$/u.test(line);
  const lines = template.split('\n').filter((line) => excerpt.quote.length || !holdsOnlyQuote(line));
  return lines.map(fillLine).join('\n');
}
