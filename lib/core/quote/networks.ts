import type { Excerpt } from './excerpt';
import { inQuotationMarks, joinPresent } from './formats';
import { lengthOnBluesky, lengthOnMastodon, lengthOnX } from './post-length';
import { quoteText } from './quote';
import { shorten } from './shorten';

interface Network {
  name: string;
  address: (post: { text: string; url: string }, mastodonServer: string) => string;
  /** Absent where the network takes the link and drops any text. */
  fits?: (text: string, url: string) => boolean;
  isOneLine?: boolean;
}

/** Servers commonly refuse a request line of more than 8 kB. */
const MAX_ADDRESS_LENGTH = 8000;

const encode = encodeURIComponent;
const post = (text: string, url: string) => joinPresent('\n', text, url);

export const NETWORKS = {
  x: {
    name: 'X',
    address: ({ text, url }) => `https://x.com/intent/tweet?text=${encode(text)}&url=${encode(url)}`,
    fits: (text, url) => lengthOnX(post(text, url)) <= 280,
  },
  facebook: { name: 'Facebook', address: ({ url }) => `https://www.facebook.com/sharer/sharer.php?u=${encode(url)}` },
  bluesky: {
    name: 'Bluesky',
    address: ({ text, url }) => `https://bsky.app/intent/compose?text=${encode(post(text, url))}`,
    fits: (text, url) => lengthOnBluesky(post(text, url)) <= 300,
  },
  mastodon: {
    name: 'Mastodon',
    address: ({ text, url }, server) => `https://${server}/share?text=${encode(post(text, url))}`,
    fits: (text, url) => lengthOnMastodon(post(text, url)) <= 500,
  },
  whatsapp: {
    name: 'WhatsApp',
    address: ({ text, url }) => `https://wa.me/?text=${encode(post(text, url))}`,
    fits: () => true,
  },
  telegram: {
    name: 'Telegram',
    address: ({ text, url }) => `https://t.me/share/url?url=${encode(url)}&text=${encode(text)}`,
    fits: (text, url) => post(text, url).length <= 4096,
  },
  linkedin: {
    name: 'LinkedIn',
    address: ({ url }) => `https://www.linkedin.com/sharing/share-offsite/?url=${encode(url)}`,
  },
  reddit: {
    name: 'Reddit',
    address: ({ text, url }) => `https://www.reddit.com/submit?url=${encode(url)}&title=${encode(text)}`,
    fits: (text) => text.length <= 300,
    isOneLine: true,
  },
} satisfies Record<string, Network>;

export type NetworkId = keyof typeof NETWORKS;
export const NETWORK_IDS = Object.keys(NETWORKS) as NetworkId[];

export interface NetworkLink {
  id: NetworkId;
  name: string;
  /** Absent for Mastodon until the user has named a server. */
  href?: string;
  dropsQuote: boolean;
  cutsQuote: boolean;
}

/** The host in what people type for their server: a name, an address, or `@user@server`. */
export function mastodonHost(input: string): string | undefined {
  const typed = input.trim().replace(/^@?[^@/\s]+@/, '');
  const url = URL.parse(/^https?:\/\//i.test(typed) ? typed : `https://${typed}`);
  return url && /^([a-z\d-]+\.)+[a-z][a-z\d-]+$/.test(url.hostname) ? url.host : undefined;
}

/** The title goes first when there is too little room, then the quote's end. The link is never cut. */
function fitText({ quote, title }: Excerpt, isOneLine: boolean, fits: (text: string) => boolean) {
  if (!quote.length) return { text: shorten(title, fits), isCut: false };
  const words = isOneLine ? quoteText(quote).replace(/\s+/g, ' ') : quoteText(quote);
  const kept = shorten(words, (candidate) => fits(inQuotationMarks(candidate)));
  const quoted = kept && inQuotationMarks(kept);
  const titled = `${quoted}${isOneLine ? ' ' : '\n'}— ${title}`;
  return { text: kept === words && title && fits(titled) ? titled : quoted, isCut: kept !== words };
}

export function networkLink(id: NetworkId, excerpt: Excerpt, mastodonServer: string): NetworkLink {
  const { name, address, fits, isOneLine = false }: Network = NETWORKS[id];
  const server = mastodonHost(mastodonServer) ?? '';
  const addressFor = (text: string) => address({ text, url: excerpt.url }, server);
  const link = { id, name, dropsQuote: !fits && excerpt.quote.length > 0, cutsQuote: false };
  if (id === 'mastodon' && !server) return link;
  if (!fits) return { ...link, href: addressFor('') };
  const fitsBoth = (text: string) => addressFor(text).length <= MAX_ADDRESS_LENGTH && fits(text, excerpt.url);
  const { text, isCut } = fitText(excerpt, isOneLine, fitsBoth);
  return { ...link, href: addressFor(text), cutsQuote: isCut };
}

/** A network can do nothing with the address of a local file. */
export const networkLinks = (ids: readonly NetworkId[], excerpt: Excerpt, mastodonServer: string): NetworkLink[] =>
  /^https?:/.test(excerpt.url) ? [...new Set(ids)].map((id) => networkLink(id, excerpt, mastodonServer)) : [];
