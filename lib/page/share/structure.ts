import type { Block } from '@/lib/share/quote';

/** Where the blocks inside an element go. */
export interface Place {
  blocks: Block[];
  depth: number;
  list?: Extract<Block, { kind: 'list' }>;
  rows?: Block[][][];
  row?: Block[][];
}

/** Structure beyond this depth is flattened, which also keeps the writers' recursion shallow. */
const MAX_DEPTH = 10;

function numberOf(item: Element, list: Element): number {
  const earlier = Array.from(list.children).indexOf(item);
  const number = (item as HTMLLIElement).value || (list as HTMLOListElement).start + Math.max(earlier, 0);
  return Math.min(Math.max(number || 1, 0), 1e6);
}

/** Adds the list, item, table, row, cell or quote that an element stands for. Returns `around` if it is none. */
export function enterStructure(element: Element, around: Place, isAncestor: boolean): Place {
  const { blocks, depth, list, rows, row } = around;
  const name = element.localName;
  const inner: Place = { blocks: [], depth: depth + 1 };
  if (name === 'li' && list) {
    const parent = element.parentElement;
    if (!list.items.length && parent?.localName === 'ol') list.start = numberOf(element, parent);
    list.items.push(inner.blocks);
    return inner;
  }
  if (name === 'tr' && rows) {
    const cells: Block[][] = [];
    rows.push(cells);
    return { blocks, depth, row: cells };
  }
  if ((name === 'td' || name === 'th') && row) {
    // A selection that starts in the middle of a row keeps its columns.
    while (isAncestor && row.length < (element as HTMLTableCellElement).cellIndex) row.push([]);
    row.push(inner.blocks);
    return inner;
  }
  if (depth >= MAX_DEPTH) return around;
  if (name === 'blockquote') {
    blocks.push({ kind: 'quote', blocks: inner.blocks });
    return inner;
  }
  if (name === 'ul' || name === 'ol') {
    const added: Place['list'] = { kind: 'list', items: [] };
    // Editors put a nested list straight into its parent list, where it belongs to the item before it.
    (list?.items.at(-1) ?? blocks).push(added);
    return { blocks, depth: depth + (list ? 1 : 0), list: added };
  }
  if (name === 'table') {
    const added: Place['rows'] = [];
    blocks.push({ kind: 'table', rows: added });
    return { blocks, depth, rows: added };
  }
  return around;
}

/** Keeps the order of the page for text that stands in a list or table but outside its items and cells. */
export function addBlock({ blocks, list, rows }: Place, block: Block): void {
  if (list?.items.length) list.items.at(-1)?.push(block);
  else if (list || rows?.length === 0) blocks.splice(-1, 0, block);
  else blocks.push(block);
}
