import Papa from 'papaparse';
import { cleanUrl } from '@/lib/core/quote/clean-url';
import { makeExcerpt } from '@/lib/core/quote/excerpt';
import { MAX_QUOTE_LENGTH } from '@/lib/core/quote/quote';
import { quoteOfText } from '@/lib/core/quote/tidy';
import { unguarded } from './cells';
import { dateReader } from './import-dates';
import type { FileRefusal, QuotesRead, RowProblem } from './quotes-file';
import { newSavedQuote, parseTags } from './saved-quote';
import { foldForSearch } from './search';

/** Each column's headings, folded and without spaces. The first that a file has counts. */
const HEADINGS = {
  text: 'highlight highlights highlighttext highlightedtext quote quotes quotation excerpt passage text zitat cita citacao citation',
  title: 'title booktitle articletitle documenttitle book titel titulo titre',
  author: 'author bookauthor authors autor auteur',
  url: 'url sourceurl link address',
  note: 'note notes comment comments annotation notiz nota',
  tags: 'tags tag',
  page: 'page location seite pagina',
  pageKind: 'locationtype',
  date: 'highlightedat date createdat created saved datum fecha',
  lang: 'language lang',
  sentence: 'sentence',
  doi: 'doi',
};
type Column = keyof typeof HEADINGS;
type Columns = Partial<Record<Column, number>>;

const DELIMITERS = [',', ';', '\t', '|'];
/** A title or remarks may stand above the header. */
const LAST_HEADER_ROW = 20;
/** After this many, the rest of a file is one broken row: each costs another pass. */
const MOST_OPEN_QUOTES = 200;
/** Readwise's tags, on a note's first line. */
const INLINE_TAGS = /^\.[^\s.]\S*(?: \.[^\s.]\S*)*(?:\n|$)/;

function columnsOf(cells: readonly string[]): Columns {
  const names = cells.map((cell) => foldForSearch(cell).replace(/\(.*\)|[^a-z[{]/g, ''));
  const found = Object.entries(HEADINGS).flatMap(([column, headings]) => {
    const heading = headings.split(' ').find((name) => names.includes(name));
    return heading ? [[column, names.indexOf(heading)]] : [];
  });
  return Object.fromEntries(found) as Columns;
}

function findHeader(text: string) {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: LAST_HEADER_ROW }).data.map((cells, index) => ({
      delimiter,
      index,
      cells,
      columns: columnsOf(cells),
    })),
  );
  const score = ({ columns }: { columns: Columns }) => Object.keys(columns).length;
  return candidates.filter(({ columns }) => columns.text !== undefined).sort((a, b) => score(b) - score(a))[0];
}

/** A quotation mark that is never closed would swallow the rows after it. Its row is nothing, and reading goes on. */
function splitRows(text: string, delimiter: string): (string[] | undefined)[] {
  const rows: (string[] | undefined)[] = [];
  for (let rest = text, passes = 0; rest && passes < MOST_OPEN_QUOTES; passes++) {
    const part = rest;
    let rowStart = 0;
    rest = '';
    Papa.parse<string[]>(part, {
      delimiter,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        rows.push(errors.length ? undefined : data);
        if (errors.length) {
          rest = part.slice(part.indexOf('\n', rowStart) + 1 || part.length);
          parser.abort();
        }
        rowStart = meta.cursor;
      },
    });
  }
  return rows;
}

/** Some programs put a space between the delimiter and a quoted cell, which is then no quoted cell to a parser. */
function withoutPadding(text: string, { delimiter, cells }: { delimiter: string; cells: string[] }): string {
  if (!cells.slice(1).some((cell) => cell.startsWith(' '))) return text;
  return text.replace(new RegExp(`(^|[${delimiter}]) *("(?:[^"]|"")*") *(?=$|[${delimiter}])`, 'gm'), '$1$2');
}

/** A spreadsheet may have written 1204 as 1,204 or as 1204.00. */
function pageNumber(cell: string): string {
  const plain = cell.normalize('NFKC');
  if (/^\d{1,3}([,. ']\d{3})+$/.test(plain)) return plain.replace(/\D/g, '');
  return /^\d+([.,]\d+e\+?\d+|[.,]0+|e\+?\d+)$/i.test(plain) ? String(Number(plain.replace(',', '.'))) : plain;
}

function quoteOfRow(cell: (column: Column) => string, savedAt: number) {
  const url = cleanUrl(cell('url').replace(/^www\./, 'https://www.')) ?? '';
  // Readwise's other kinds of location are offsets and counts.
  const page = /^(page)?$/i.test(cell('pageKind')) ? pageNumber(cell('page')) : '';
  const facts = { url, title: cell('title'), author: cell('author'), lang: cell('lang'), doi: cell('doi'), page };
  const excerpt = makeExcerpt(quoteOfText(cell('text')), facts, undefined, cell('sentence'));
  const inlineTags = INLINE_TAGS.exec(cell('note'))?.[0] ?? '';
  return {
    ...newSavedQuote({ ...excerpt, url, note: cell('note').slice(inlineTags.length) }, undefined, savedAt),
    tags: parseTags(`${cell('tags')},${inlineTags.replace(/(^| )\./g, ',')}`),
  };
}

export function readQuotesCsv(whole: string): QuotesRead | FileRefusal {
  const text = whole.replace(/\r*\n|\r/g, '\n');
  const header = findHeader(text);
  if (!header) return { refusal: 'noColumn' };
  const rows = splitRows(withoutPadding(text, header), header.delimiter).slice(header.index + 1);
  const cellOf = (cells: readonly string[], column: Column) =>
    unguarded(cells[header.columns[column] ?? -1]?.trim() ?? '');
  const readDate = dateReader(rows.map((cells = []) => cellOf(cells, 'date')));
  const isHeader = (cells: string[]) => header.cells.every((name, index) => name.trim() === cells[index]?.trim());
  const now = Date.now();
  const read: QuotesRead = { quotes: [], unread: [], partlyRead: [] };

  function readRow(cells: string[], row: number): RowProblem['reason'] | undefined {
    const cell = (column: Column) => cellOf(cells, column);
    if (cells.slice(header?.cells.length).some((extra) => extra.trim())) return 'extraCells';
    if (cell('text').length > MAX_QUOTE_LENGTH) return 'tooLong';
    const savedAt = readDate(cell('date'));
    // Rows without a date keep their order.
    const quote = quoteOfRow(cell, savedAt ?? now - row);
    if (!quote.quote.length) return 'noText';
    read.quotes.push({ row, quote });
    if (cell('date') && savedAt === undefined) read.partlyRead.push({ row, reason: 'date', value: cell('date') });
    if (cell('url') && !quote.url) read.partlyRead.push({ row, reason: 'address', value: cell('url') });
    return undefined;
  }

  for (const [index, cells] of rows.entries()) {
    if (cells && (isHeader(cells) || !cells.some((cell) => cell.trim()))) continue;
    const row = header.index + index + 2;
    const reason = cells ? readRow(cells, row) : 'openQuote';
    if (reason) read.unread.push({ row, reason });
  }
  return read;
}
