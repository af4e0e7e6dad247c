// Reads the boxes that KaTeX draws, for pages that turn its MathML off. A column of boxes lists the lowest first.
import { DEEPEST_FORMULA, row, table, type MathNode } from '@/lib/core/formula/math';

const is = (element: Element, name: string) => element.matches(`.${name}, .katex-${name}`);
const columnOf = (element: Element) => Array.from(element.querySelector('.vlist')?.children ?? []);

function token(element: Element): MathNode {
  const text = element.textContent.replace(/\u200b/g, '').trim();
  return { kind: /^[\d.]*\d$/.test(text) ? 'number' : element.matches('.mathnormal, .mop') ? 'name' : 'sign', text };
}

export function readKatex(element: Element, depth = 0): MathNode {
  if (!element.childElementCount || depth > 3 * DEEPEST_FORMULA) return token(element);
  const read = (part?: Element | null) => (part ? readKatex(part, depth + 1) : row([]));
  const child = (name: string) => Array.from(element.children).find((one) => is(one, name));
  const scripts = child('msupsub');
  if (scripts) {
    const [lowest, highest] = columnOf(scripts).map(read);
    const base = row(Array.from(element.children, (part) => (part === scripts ? row([]) : read(part))));
    const isLowered = !!highest || is(scripts.firstElementChild ?? scripts, 'vlist-t2');
    return { kind: 'scripts', base, sub: isLowered ? lowest : undefined, sup: isLowered ? highest : lowest };
  }
  if (is(element, 'mtable')) {
    const columns = Array.from(element.querySelectorAll(':scope > [class*=col-align]'), columnOf);
    return table((columns[0] ?? []).map((_, line) => columns.map((cells) => read(cells[line]))));
  }
  if (!element.matches('.mfrac, .sqrt, .op-limits, .accent, .katex-accent'))
    return row(Array.from(element.children, read));
  const column = columnOf(child('vlist-t') ?? element);
  if (is(element, 'mfrac'))
    return { kind: column.length > 2 ? 'fraction' : 'stack', over: read(column.at(-1)), under: read(column[0]) };
  if (is(element, 'sqrt')) return { kind: 'root', base: read(column[0]), index: child('root') && read(child('root')) };
  const at = Math.max(
    column.findIndex((part) => part.querySelector('.mop')),
    0,
  );
  const [sub, sup] = [column[at - 1], column[at + 1]].map((part) => part && read(part));
  return (sub ?? sup) ? { kind: 'scripts', base: read(column[at]), sub, sup } : read(column[at]);
}
