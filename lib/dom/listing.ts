import { isMonospace, keepsSpaces } from './rendering';

const ROWS_TO_JUDGE_BY = 20;

const looksLikeCode = (style: CSSStyleDeclaration) => keepsSpaces(style) && isMonospace(style);

export const isLineNumberCell = (element: Element): boolean =>
  element.matches('td, th') && !!element.nextElementSibling && /^[\d\s]*$/.test(element.textContent);

function isLineOfCode({ cells }: HTMLTableRowElement): boolean {
  const code = cells[cells.length - 1];
  if (!code || !Array.from(cells).slice(0, -1).every(isLineNumberCell)) return false;
  const holders = [code, code.firstElementChild ?? code];
  return !code.textContent.trim() || holders.some((holder) => looksLikeCode(getComputedStyle(holder)));
}

/** A block of code: a `<pre>`, a block styled like one, or a table with a row for each line. */
export function isListing(element: Element, style: CSSStyleDeclaration): boolean {
  if (/^(pre|code)$/.test(element.localName)) return element.ownerDocument.contentType !== 'text/plain';
  if (element.localName === 'div') {
    return looksLikeCode(style) && !element.querySelector('p, li, table, h1, h2, h3, h4, h5, h6');
  }
  if (element.localName !== 'table') return false;
  const rows = Array.from((element as Partial<HTMLTableElement>).rows ?? []).slice(0, ROWS_TO_JUDGE_BY);
  return rows.every(isLineOfCode) && rows.some((row) => row.lastElementChild?.textContent.trim());
}
