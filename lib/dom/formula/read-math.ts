// Reads MathML, and what MathJax draws in its place: boxes named `mjx-mfrac`, or SVG groups with `data-mml-node`.
import { DEEPEST_FORMULA, itemsOf, row, table, type MathNode } from '@/lib/core/formula/math';

const TOKENS: Record<string, 'name' | 'number' | 'sign' | 'text' | undefined> = {
  mi: 'name',
  mn: 'number',
  mo: 'sign',
  mtext: 'text',
  ms: 'text',
};
/** The top pieces of brackets that are drawn in several. */
const TALL: Record<string, string> = { '⎛': '(', '⎞': ')', '⎡': '[', '⎤': ']', '⎧': '{', '⎫': '}' };

const nameOf = (element: Element) => element.getAttribute('data-mml-node') ?? element.localName.replace('mjx-', '');
const isMathMl = (element: Element) => !!element.namespaceURI?.endsWith('MathML');

function partsOf(element: Element): Element[] {
  // MathJax lays out the lower half of an `munderover` in a box that is named like a part.
  const isPart = (child: Element) =>
    isMathMl(child) ||
    (/^(m(?!ark$)|texatom|none$)/i.test(nameOf(child)) && !child.matches('mjx-munderover > mjx-box > *'));
  return Array.from(element.children).flatMap((child) => (isPart(child) ? child : partsOf(child)));
}

function tokenText(token: Element): string {
  const drawn = Array.from(token.querySelectorAll('[data-c], [class*=mjx-c]'), (glyph) => {
    const code = /^(?:.*mjx-c)?([\dA-F]{2,5})\b/.exec(glyph.getAttribute('data-c') ?? glyph.className)?.[1];
    return code ? String.fromCodePoint(parseInt(code, 16)) : '';
  });
  const text = (drawn.join('') || token.textContent).replace(/[\u200b\u2061-\u2064]/g, '').trim();
  // Italic and bold letters have code points of their own.
  return TALL[text[0]!] ?? text.replace(/\ud835.|ℎ/g, (letter) => letter.normalize('NFKC'));
}

/** MathJax draws some parts in another order than MathML's. */
function inMathMlOrder(element: Element, name: string): Element[] {
  const parts = partsOf(element);
  if (isMathMl(element)) return parts;
  const isIn = (part: Element, box: string) => element.contains(part.closest(box));
  if (/^m(sqrt|root)$/.test(name)) {
    const isDirect = (part: Element) => part.parentElement === element;
    const isSign = (part: Element) => isIn(part, 'mjx-surd') || (isDirect(part) && /^[√⎷]/.test(tokenText(part)));
    const isIndex = (part: Element) => Number(isIn(part, 'mjx-root') || isDirect(part));
    return parts.filter((part) => !isSign(part)).sort((a, b) => isIndex(a) - isIndex(b));
  }
  if (!/^m(subsup|over|underover)$/.test(name)) return parts;
  const base = parts.find((part) => isIn(part, 'mjx-base')) ?? parts[0];
  const bottomOf = (part: Element) => part.getBoundingClientRect().bottom;
  const scripts = parts.filter((part) => part !== base).reverse();
  return base ? [base, ...scripts.sort((a, b) => bottomOf(b) - bottomOf(a))] : [];
}

function hasNoBar(fraction: Element): boolean {
  if (isMathMl(fraction)) return parseFloat(fraction.getAttribute('linethickness') ?? '') === 0;
  return !fraction.querySelector(':scope > rect, :scope > mjx-frac > mjx-dbox');
}

export function readMath(element: Element, depth = 0): MathNode {
  const name = nameOf(element);
  if (/^(annotation|mphantom)/.test(name)) return row([]);
  const kind = TOKENS[name] ?? (depth > DEEPEST_FORMULA ? 'text' : undefined);
  if (kind || !element.childElementCount) return row([{ kind: kind ?? 'text', text: tokenText(element) }]);
  const read = (part: Element) => readMath(part, depth + 1);
  const elements = inMathMlOrder(element, name);
  if (name === 'mtable') return table(elements.map((line) => partsOf(line).map(read)));
  const parts = elements.map(read);
  const [base = row([]), second = row([]), third] = parts;
  const sign = (text: string): MathNode => ({ kind: 'sign', text });
  const scripts = (sub?: MathNode, sup?: MathNode): MathNode => {
    // A brace over or under a term is drawn, not said.
    const [lower, upper] = [sub, sup].map((part) =>
      part && itemsOf(part).length && !('text' in part && /[⏞⏟]/.test(part.text)) ? part : undefined,
    );
    return (lower ?? upper) ? { kind: 'scripts', base, sub: lower, sup: upper } : base;
  };
  switch (name) {
    case 'mfrac':
      return { kind: hasNoBar(element) ? 'stack' : 'fraction', over: base, under: second };
    case 'msqrt':
      return { kind: 'root', base: row(parts) };
    case 'mroot':
      return { kind: 'root', base, index: second };
    case 'msup':
    case 'mover':
      return scripts(undefined, second);
    case 'msub':
    case 'munder':
    case 'msubsup':
    case 'munderover':
      return scripts(second, third);
    case 'mfenced': {
      const listed = parts.flatMap((part, index) => (index ? [sign(','), part] : part));
      return row([sign(element.getAttribute('open') ?? '('), ...listed, sign(element.getAttribute('close') ?? ')')]);
    }
    case 'semantics':
    case 'maction':
      return base;
    default:
      return row(parts);
  }
}
