import { directionOf, strayControls, withoutStrayControls } from './bidi';
import { cleanUrl } from './clean-url';
import type { Block, Paragraph, Run } from './quote';

/** Well-formed, with one kind of line break and no control character that a terminal or an editor would act on. */
const printable = (text: string): string =>
  text
    .toWellFormed()
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/(?![\t\n])\p{Cc}/gu, '');

/** For a title or a name. */
export const oneLine = (text: string): string => withoutStrayControls(printable(text).replace(/[\t\n ]+/g, ' ')).trim();

/** The runs between two offsets of their joined text, for offsets that only grow from call to call. */
function runSlicer(runs: readonly Run[]) {
  let index = 0;
  let runStart = 0;
  return (start: number, end: number): Run[] => {
    const slices: Run[] = [];
    for (let run; (run = runs[index]) && runStart < end; index++) {
      const text = run.text.slice(Math.max(start - runStart, 0), end - runStart);
      if (text) slices.push({ ...run, text });
      if (runStart + run.text.length > end) break;
      runStart += run.text.length;
    }
    return slices;
  };
}

function tidyRuns(runs: readonly Run[]): Run[] {
  const printed = runs.map((run) => ({ ...run, text: printable(run.text), href: run.href && cleanUrl(run.href) }));
  const stray = strayControls(printed.map((run) => run.text).join(''));
  let offset = 0;
  return printed.map((run) => {
    const text = withoutStrayControls(run.text, stray, offset);
    offset += run.text.length;
    return { ...run, text };
  });
}

/** A blank line starts a new paragraph. */
function tidyParagraph(paragraph: Paragraph): Paragraph[] {
  const runs = tidyRuns(paragraph.runs);
  const slice = runSlicer(runs);
  const paragraphs: Paragraph[] = [];
  let offset = 0;
  let lines: { start: number; end: number } | undefined;
  for (const line of [
    ...runs
      .map((run) => run.text)
      .join('')
      .split('\n'),
    '',
  ]) {
    if (line.trim()) {
      const start = lines?.start ?? offset + line.length - line.trimStart().length;
      lines = { start, end: offset + line.trimEnd().length };
    } else if (lines) {
      paragraphs.push({ ...paragraph, runs: slice(lines.start, lines.end) });
      lines = undefined;
    }
    offset += line.length + 1;
  }
  return paragraphs;
}

function tidyTable(table: readonly Block[][][]): Block[] {
  const rows = table.map((cells) => cells.map(tidyAll)).filter((cells) => cells.some((cell) => cell.length));
  const cells = rows.flat().filter((cell) => cell.length);
  const holdsData = cells.every(([first, ...rest]) => first?.kind === 'paragraph' && !rest.length);
  const hasColumns = rows.some((row) => row.filter((cell) => cell.length).length > 1);
  // Any other table only lays the page out.
  if (!holdsData || !hasColumns) return cells.flat();
  return [{ kind: 'table', rows: rows.length === 1 ? [cells] : rows }];
}

function tidyBlock(block: Block): Block[] {
  switch (block.kind) {
    case 'paragraph':
      return tidyParagraph(block);
    case 'code': {
      const text = withoutStrayControls(printable(block.text)).trimEnd();
      const firstLine = text.lastIndexOf('\n', text.search(/\S/)) + 1;
      return text ? [{ kind: 'code', text: text.slice(firstLine) }] : [];
    }
    case 'quote': {
      const blocks = tidyAll(block.blocks);
      return blocks.length ? [{ kind: 'quote', blocks }] : [];
    }
    case 'list': {
      const items = block.items.map(tidyAll);
      const numbers = block.numbers?.filter((_, index) => items[index]?.length);
      const kept = items.filter((item) => item.length);
      return kept.length ? [{ kind: 'list', numbers, items: kept }] : [];
    }
    case 'table':
      return tidyTable(block.rows);
  }
}

const tidyAll = (blocks: readonly Block[]): Block[] => blocks.flatMap(tidyBlock);

/** Words taken from inside one list item or one block quote are not themselves a list or a quote. */
function unwrap(blocks: Block[]): Block[] {
  const [only] = blocks.length === 1 ? blocks : [];
  if (only?.kind === 'quote') return unwrap(only.blocks);
  return only?.kind === 'list' && only.items.length === 1 ? unwrap(only.items.flat()) : blocks;
}

/** Turns what was read from a page into a quote: nothing empty, nothing unprintable, no unsafe or tracking link. */
export const tidyQuote = (blocks: readonly Block[]): Block[] => unwrap(tidyAll(blocks));

export const quoteOfText = (text: string): Block[] =>
  tidyQuote([{ kind: 'paragraph', runs: [{ text }], dir: directionOf(text) }]);
