// How each network counts the length of a post.
import { segmenter } from '@/lib/core/text/segmenter';

const SHORT_LINK_LENGTH = 23;
const LINK = /https?:\/\/[!-~]*[\w/%#=&-]/g;
/** X also shortens a bare name such as `example.com`, which makes it longer. */
const BARE_DOMAIN = /\b[a-z\d][a-z\d-]{0,62}(?:\.[a-z\d-]{1,63}){0,5}\.[a-z]{2,24}\b/gi;
const LIGHT_ON_X = /[\0-\u10ff\u2000-\u200d\u2010-\u201f\u2032-\u2037]/;

const graphemes = (text: string) => Array.from(segmenter('grapheme').segment(text), ({ segment }) => segment);
const withShortLinks = (text: string) => text.replace(LINK, 'x'.repeat(SHORT_LINK_LENGTH));

function weightOnX(grapheme: string): number {
  if (/^\p{RGI_Emoji}$/v.test(grapheme)) return 2;
  return Array.from(grapheme).reduce((sum, character) => sum + (LIGHT_ON_X.test(character) ? 1 : 2), 0);
}

export function lengthOnX(text: string): number {
  const counted = withShortLinks(text.normalize()).replace(BARE_DOMAIN, (name) => name.padEnd(SHORT_LINK_LENGTH));
  return graphemes(counted).reduce((sum, grapheme) => sum + weightOnX(grapheme), 0);
}

export const lengthOnMastodon = (text: string): number => graphemes(withShortLinks(text)).length;

/** Bluesky's composer counts a link as it shows it: the host, and at most 16 characters of the rest. */
export function lengthOnBluesky(text: string): number {
  return graphemes(text.replace(LINK, (link) => link.replace(/^https?:\/\/([^/?#]*.{0,16}).*/, '$1'))).length;
}
