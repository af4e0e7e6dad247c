import { pageUrl, withDirective } from './clean-url';
import type { Block } from './quote';
import { oneLine } from './tidy';

/** What a page says of itself. None of it can be trusted, and any of it can be missing. */
export interface PageFacts {
  url?: string;
  canonicalUrl?: string;
  title?: string;
  author?: string;
  site?: string;
  date?: string;
}

/** Everything that is shared. A value that the page does not have is empty. */
export interface Excerpt {
  quote: Block[];
  title: string;
  /** Opens at the passage, if there is a passage link. */
  url: string;
  pageUrl: string;
  author: string;
  site: string;
  /** As YYYY-MM-DD. */
  date: string;
}

const MAX_FACT_LENGTH = 300;

function fact(text = ''): string {
  const line = oneLine(text);
  return line.length > MAX_FACT_LENGTH ? `${oneLine(line.slice(0, MAX_FACT_LENGTH))}…` : line;
}

function fileName({ pathname }: URL): string {
  const name = /[^/]+\.(?!html?$|php$|aspx?$)\w{2,4}$/i.exec(pathname)?.[0] ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A browser titles a tab with its address when the page has no title, trackers and all. */
const isAddressOf = (title: string, url: URL) =>
  title.replace(/^\w+:\/\//, '').startsWith(`${url.host.replace(/^www\./, '')}/`) || title.startsWith(`${url.host}/`);

export function makeExcerpt(quote: Block[], facts: PageFacts, directive?: string): Excerpt {
  const address = pageUrl(facts.url ?? '', facts.canonicalUrl) ?? '';
  const url = URL.parse(address);
  const site = fact(facts.site) || (url?.hostname.replace(/^www\./, '') ?? '');
  const title = url && isAddressOf(facts.title ?? '', url) ? '' : fact(facts.title);
  return {
    quote,
    title: title || fact(url ? fileName(url) : '') || site,
    url: address && directive ? withDirective(address, directive) : address,
    pageUrl: address,
    author: fact(facts.author),
    site,
    date:
      /^\s*(\d{4})[-/](\d\d)[-/](\d\d)/
        .exec(facts.date ?? '')
        ?.slice(1)
        .join('-') ?? '',
  };
}
