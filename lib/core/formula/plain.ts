import { isBinomialAt, isClosing, isOneTerm, isOpening, textOf, type MathNode } from './math';

const ROOTS: Record<string, string> = { '': '√', 2: '√', 3: '∛', 4: '∜' };
const ON_THE_LINE = /^[′″‴'°*∗†]+$/;
/** The marks that pages draw, their combining form, and their name. */
const ACCENTS: [RegExp, string, string][] = [
  [/^[\^ˆ]$|^\u0302$/, '\u0302', 'hat'],
  [/^[¯‾―_ˉ]$|^[\u0304-\u0305]$/, '\u0304', 'bar'],
  [/^(→|\u20d7)$/, '\u20d7', 'vec'],
  [/^[~˜]$|^\u0303$/, '\u0303', 'tilde'],
  [/^(˙|\u0307)$/, '\u0307', 'dot'],
  [/^(¨|\u0308)$/, '\u0308', 'double dot'],
];

export function accentOf(node?: MathNode): { mark: string; name: string } | undefined {
  const accent = ACCENTS.find(([marks]) => marks.test(textOf(node)));
  return accent && { mark: accent[1], name: accent[2] };
}

const term = (node: MathNode) => (isOneTerm(node) ? plainFormula(node) : `(${plainFormula(node)})`);
/** For a place where a second script would attach to the wrong thing. */
const atom = (node: MathNode) => (node.kind === 'scripts' ? `(${plainFormula(node)})` : term(node));

function plainRow(items: readonly MathNode[]): string {
  const isOperand = (node?: MathNode) => !!node && (node.kind !== 'sign' || /^[!([]$/.test(node.text));
  const pieces = items.map((item, index) => {
    const [before, after] = [items[index - 1], items[index + 1]];
    if (isBinomialAt(items, index + 1)) return ' C(';
    const isUnary = /^[-−+±]$/.test(textOf(before)) && (index === 1 || items[index - 2]?.kind === 'sign');
    const isTight =
      isOpening(before) ||
      isClosing(item) ||
      (isUnary && !isClosing(items[index - 2])) ||
      /^[,;.!′%]$/.test(textOf(item)) ||
      (isOpening(item) && before?.kind === 'name');
    const touchesOperand = isOperand(after) || /^[/÷]$/.test(textOf(before)) || before?.kind === 'number';
    return (isTight ? '' : ' ') + (touchesOperand ? term(item) : plainFormula(item));
  });
  return pieces.join('').trim();
}

/** One line that can be read in one way only: `a_(n + 1)`, `(1/2) x`, `∛64`, `C(9, 4)`. */
export function plainFormula(node: MathNode): string {
  switch (node.kind) {
    case 'row':
      return plainRow(node.items);
    case 'fraction':
      return `${term(node.over)}/${term(node.under)}`;
    case 'stack':
      return `${plainFormula(node.over)}, ${plainFormula(node.under)}`;
    case 'root': {
      const sign = ROOTS[node.index ? plainFormula(node.index) : ''];
      return sign ? sign + atom(node.base) : `(${atom(node.base)}^(1/${term(node.index!)}))`;
    }
    case 'scripts': {
      const { base, sub, sup } = node;
      const accent = accentOf(sup);
      if (accent && !sub)
        return textOf(base).length === 1 ? textOf(base) + accent.mark : `${accent.name}(${plainFormula(base)})`;
      const written = base.kind === 'root' || (base.kind === 'scripts' && base.sup && !accentOf(base.sup));
      const mark = sup && plainFormula(sup).replace(/ /g, '').replace('∘', '°');
      const raised = !sup ? '' : ON_THE_LINE.test(mark!) ? mark : `^${atom(sup)}`;
      return (written ? `(${plainFormula(base)})` : term(base)) + (sub ? `_${atom(sub)}` : '') + raised;
    }
    case 'table':
      return node.rows.map((cells) => cells.map(plainFormula).join(', ')).join('; ');
    default:
      return node.text;
  }
}
