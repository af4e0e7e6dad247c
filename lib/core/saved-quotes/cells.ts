// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.

const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** A cell that already starts with such an apostrophe gets another, so that `unguarded` can always undo it. */
export const csvCell = (text: string): string => `"${(FORMULA.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;

export const unguarded = (cell: string): string => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);
