import { segmenter } from '@/lib/core/text/segmenter';
import type { Excerpt } from './excerpt';
import { joinPresent } from './formats';
import { paragraphsOf, quoteText, type Direction } from './quote';
import { shorten } from './shorten';

export interface CardContent {
  text: string;
  /** `text` is only the start of the quote. */
  isCut: boolean;
  title: string;
  /** Author and site. */
  byline: string;
  /** As the page declares them. */
  lang?: string;
  dir?: Direction;
}

const MOST_ON_A_CARD = 2000;
const LONGEST_FILE_NAME = 50;

/** With nothing selected, the card shows the title in the quote's place. */
export function cardContent({ quote, title, author, site }: Excerpt): CardContent {
  const whole = (quoteText(quote) || title).replaceAll('\u00ad', '').replaceAll('\t', '    ');
  const text = shorten(whole, (candidate) => candidate.length <= MOST_ON_A_CARD);
  const [first] = paragraphsOf(quote);
  return {
    text,
    isCut: text !== whole,
    title: quote.length && title !== site ? title : '',
    byline: joinPresent(' · ', author === site ? '' : author, site),
    lang: first?.lang,
    dir: first?.dir,
  };
}

/** Only letters, digits and hyphens, so that no title can name a folder, hide an ending or be a reserved name. */
export function cardFileName(title: string, extension: string): string {
  const words = title.normalize().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  let name = 'quote';
  for (const { segment } of segmenter('grapheme').segment(['', ...words].join('-'))) {
    if (name.length + segment.length > LONGEST_FILE_NAME) break;
    name += segment;
  }
  return `${name.replace(/-$/, '')}.${extension}`;
}
