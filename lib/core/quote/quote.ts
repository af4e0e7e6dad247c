// A quote is data, not markup: it has no way to hold a script, a handler or a style, and every format is written from it.

import { plainRuns } from './plain-runs';

export type Direction = 'ltr' | 'rtl';

export interface Marks {
  bold?: boolean;
  italic?: boolean;
  strike?: boolean;
  code?: boolean;
  shift?: 'sub' | 'sup';
  /** Raised letters such as those of 2nd or Mme. */
  isEnding?: boolean;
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

export interface List {
  kind: 'list';
  /** Of each item, if the list is ordered. */
  numbers?: number[];
  items: Block[][];
}

export type Block =
  | Paragraph
  | { kind: 'code'; text: string }
  | { kind: 'quote'; blocks: Block[] }
  | List
  | { kind: 'table'; rows: Block[][][] };

export const MAX_QUOTE_LENGTH = 1_000_000;

/** Puts `marker` before the first line, and as many spaces before the others. */
export const hang = (marker: string, text: string): string =>
  marker + text.replace(/\n(?=[^\n])/g, `\n${' '.repeat(marker.length)}`);

/** A line break or a tab would start another row or column. */
const cellText = (cell: readonly Block[]): string => quoteText(cell).replace(/[\n\t]+/g, ' ');

/** Whether an item's number is not the one after its predecessor's. */
export const breaksCount = ({ numbers }: List, index: number): boolean =>
  !!numbers && index > 0 && numbers[index] !== (numbers[index - 1] ?? 0) + 1;

function blockText(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return plainRuns(block.runs)
        .map((run) => run.text)
        .join('');
    case 'code':
      return block.text;
    case 'quote':
      return quoteText(block.blocks);
    case 'list': {
      const marker = (index: number) => (block.numbers ? `${block.numbers[index]}. ` : '• ');
      return block.items.map((item, index) => hang(marker(index), item.map(blockText).join('\n'))).join('\n');
    }
    case 'table':
      return block.rows.map((cells) => cells.map(cellText).join('\t')).join('\n');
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
