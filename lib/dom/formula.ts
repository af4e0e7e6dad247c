// KaTeX, MathJax and Wikipedia draw a formula in boxes or as an image, and keep a MathML twin for screen readers.
const FORMULA = 'math, .katex, mjx-container, .mwe-math-element';
const DEEPEST = 30;

function linear(node: Element, depth: number): string {
  if (depth > DEEPEST || /^(annotation|mphantom)/.test(node.localName)) return '';
  if (!node.childElementCount) return node.textContent.replace(/[\u2061-\u2064]/g, '').trim();
  const parts = Array.from(node.children, (child) => linear(child, depth + 1));
  const group = (part = '') => (part.includes(' ') ? `(${part})` : part);
  const [base, second, third] = parts;
  const all = parts.filter(Boolean).join(' ');
  const raise = (power = '') => (/^[′″'∘°*†]+$/.test(power) ? power : `^${group(power)}`);
  switch (node.localName) {
    case 'mfrac':
      return `${group(base)}/${group(second)}`;
    case 'msup':
      return base + raise(second);
    case 'msubsup':
      return `${base} ${second}${raise(third)}`;
    case 'msqrt':
      return `√${group(all)}`;
    case 'mroot':
      return `${second} √${group(base)}`;
    default:
      return all;
  }
}

/** A formula as one line of text. Nothing if the element is no formula. */
export function formulaText(element: Element): string | undefined {
  if (!element.matches(FORMULA)) return undefined;
  const math = element.localName === 'math' ? element : element.querySelector('math');
  return math ? linear(math, 0) : undefined;
}
