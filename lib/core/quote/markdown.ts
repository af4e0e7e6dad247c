import type { Excerpt } from './excerpt';
import { escapeLineStart, escapeMarkdown, fenceFor, markdownDestination, markdownLines } from './markdown-inline';
import { breaksCount, hang, paragraphsOf, type Block } from './quote';

const blockQuote = (markdown: string): string =>
  markdown
    .split('\n')
    .map((line) => (line ? `> ${line}` : '>'))
    .join('\n');

function tableMarkdown(rows: readonly Block[][][]): string {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const cell = (blocks: Block[] = []) =>
    Array.from(paragraphsOf(blocks), ({ runs }) => markdownLines(runs, true).join(' ')).join(' ');
  const lines = rows.map((cells) => `| ${Array.from({ length: width }, (_, at) => cell(cells[at])).join(' | ')} |`);
  return lines.toSpliced(1, 0, `|${' --- |'.repeat(width)}`).join('\n');
}

function blockMarkdown(block: Block): string {
  switch (block.kind) {
    case 'paragraph': {
      const lines = markdownLines(block.runs);
      if (!block.headingLevel) return lines.map(escapeLineStart).join('  \n');
      return `${'#'.repeat(block.headingLevel)} ${lines.join(' ').replace(/#$/, '\\#')}`;
    }
    case 'code': {
      const fence = fenceFor(block.text, 3);
      return `${fence}\n${block.text}\n${fence}`;
    }
    case 'quote':
      return blockQuote(quoteMarkdown(block.blocks));
    case 'list': {
      // Markdown counts up from a list's first number, and a change of delimiter starts a new list.
      let delimiter = '.';
      const marker = (index: number) => {
        if (breaksCount(block, index)) delimiter = delimiter === '.' ? ')' : '.';
        return block.numbers ? `${block.numbers[index]}${delimiter} ` : '- ';
      };
      const spacing = block.items.some((item) => item.length > 1) ? '\n\n' : '\n';
      return block.items.map((item, index) => hang(marker(index), quoteMarkdown(item))).join(spacing);
    }
    case 'table':
      return tableMarkdown(block.rows);
  }
}

export const quoteMarkdown = (blocks: readonly Block[]): string => blocks.map(blockMarkdown).join('\n\n');

export function excerptMarkdown({ quote, title, url }: Excerpt): string {
  const name = escapeMarkdown(title || url);
  const source = url ? `[${name}](${markdownDestination(url)})` : name;
  if (!quote.length) return escapeLineStart(source);
  return blockQuote(quoteMarkdown(quote)) + (source && `\n\n— ${source}`);
}
