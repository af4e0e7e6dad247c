// Where the browser puts a list's items and a table's cells.

const HIGHEST_NUMBER = 1e6;
/** Keeps a huge `colspan` from filling the quote with empty cells. */
const LAST_COLUMN = 100;

const isRendered = (element: Element) => getComputedStyle(element).display !== 'none';

function integer(element: Element, attribute: string): number | undefined {
  const value = parseInt(element.getAttribute(attribute) ?? '', 10);
  return Number.isNaN(value) ? undefined : value;
}

export function itemNumbers(list: Element): Map<Element, number> {
  const items = Array.from(list.querySelectorAll('li')).filter(
    (item) => item.closest('ol, ul, menu') === list && isRendered(item),
  );
  const step = list.hasAttribute('reversed') ? -1 : 1;
  let number = (integer(list, 'start') ?? (step < 0 ? items.length : 1)) - step;
  return new Map(
    items.map((item) => {
      number = integer(item, 'value') ?? number + step;
      return [item, Math.min(Math.max(number, 0), HIGHEST_NUMBER)];
    }),
  );
}

export function cellColumns(table: Element): Map<Element, number> {
  const columns = new Map<Element, number>();
  /** For each column, the first row that no cell from above reaches into. */
  let freeFrom: number[] = [];
  let group: Element | null = null;
  for (const [index, row] of Array.from((table as Partial<HTMLTableElement>).rows ?? []).entries()) {
    if (row.parentElement !== group) [group, freeFrom] = [row.parentElement, []];
    let column = 0;
    for (const cell of Array.from(row.cells).filter(isRendered)) {
      while ((freeFrom[column] ?? 0) > index) column++;
      columns.set(cell, column);
      const end = Math.min(column + cell.colSpan, LAST_COLUMN);
      while (column < end) freeFrom[column++] = index + (cell.rowSpan || Infinity);
    }
  }
  return columns;
}
