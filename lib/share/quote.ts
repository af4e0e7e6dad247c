// A quote is data, not markup: it has no way to hold a script, a handler or a style, and every format is written from it.

export type Direction = 'ltr' | 'rtl';

export interface Marks {
  bold?: boolean;
  italic?: boolean;
  strike?: boolean;
  code?: boolean;
  shift?: 'sub' | 'sup';
  /** The base of a ruby annotation, or its reading. */
  ruby?: 'base' | 'reading';
  href?: string;
  lang?: string;
  dir?: Direction;
}

/** A line break is `\n`. */
export interface Run extends Marks {
  text: string;
}

export interface Paragraph {
  kind: 'paragraph';
  runs: Run[];
  headingLevel?: number;
  dir?: Direction;
  lang?: string;
}

export type Block =
  | Paragraph
  | { kind: 'code'; text: string }
  | { kind: 'quote'; blocks: Block[] }
  /** `start` is the first number of an ordered list. */
  | { kind: 'list'; start?: number; items: Block[][] }
  | { kind: 'table'; rows: Block[][][] };

export const MAX_QUOTE_LENGTH = 1_000_000;

const SHIFTABLE = '0123456789+-−=()';
const SHIFTED = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎' };

/** Without markup, 10⁶ must not turn into 106, and a ruby reading must not repeat its word. */
export function runText({ text, shift, ruby }: Run): string {
  if (ruby === 'reading') return '';
  if (!shift) return text;
  const shifted = Array.from(text, (character) => SHIFTED[shift][SHIFTABLE.indexOf(character)]);
  return shifted.includes(undefined) ? text : shifted.join('');
}

/** Puts `marker` before the first line, and as many spaces before the others. */
export const hang = (marker: string, text: string): string =>
  marker + text.replace(/\n(?=[^\n])/g, `\n${' '.repeat(marker.length)}`);

function blockText(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return block.runs.map(runText).join('');
    case 'code':
      return block.text;
    case 'quote':
      return quoteText(block.blocks);
    case 'list': {
      const marker = (index: number) => (block.start === undefined ? '• ' : `${block.start + index}. `);
      return block.items.map((item, index) => hang(marker(index), item.map(blockText).join('\n'))).join('\n');
    }
    case 'table':
      return block.rows.map((cells) => cells.map(quoteText).join('\t')).join('\n');
  }
}

export const quoteText = (blocks: readonly Block[]): string => blocks.map(blockText).join('\n\n');

export function* paragraphsOf(blocks: readonly Block[]): Generator<Paragraph> {
  for (const block of blocks) {
    if (block.kind === 'paragraph') yield block;
    else if (block.kind === 'quote') yield* paragraphsOf(block.blocks);
    else if (block.kind === 'list') yield* paragraphsOf(block.items.flat());
    else if (block.kind === 'table') yield* paragraphsOf(block.rows.flat(2));
  }
}
