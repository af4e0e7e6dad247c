import type { Surroundings } from '@/lib/core/quote/captured-quote';
import { isMasked } from '@/lib/dom/visibility';
import type { TextPoint } from './page-text';

const REACH = { characters: 600, nodes: 200 };
/** Readings, controls and footnote marks are no part of a sentence. */
const ASIDE = 'rt, rp, button, select, textarea, [aria-hidden="true"], sup:has(a), a > sup';

function blockOf(node: Node): Element | null {
  let element = node.parentElement;
  while (element?.parentElement && /^(inline|contents|ruby)/.test(getComputedStyle(element).display)) {
    element = element.parentElement;
  }
  return element;
}

const isPartOfText = (element: Element) =>
  element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
  !element.closest(ASIDE) &&
  !isMasked(getComputedStyle(element));

function textBeside({ node, offset }: TextPoint, side: 'before' | 'after'): string {
  const block = blockOf(node);
  const walker = node.ownerDocument.createTreeWalker(block ?? node, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  walker.currentNode = node;
  const isAfter = side === 'after';
  let text = isAfter ? node.data.slice(offset) : node.data.slice(0, offset);
  for (let steps = 0; steps < REACH.nodes && text.length < REACH.characters; steps++) {
    const next = isAfter ? walker.nextNode() : walker.previousNode();
    if (!next || next.nodeName === 'BR') break;
    if (next.nodeType !== Node.TEXT_NODE || !next.parentElement || !isPartOfText(next.parentElement)) continue;
    if (blockOf(next) !== block) break;
    text = isAfter ? text + next.nodeValue : next.nodeValue + text;
  }
  const near = isAfter ? text.slice(0, REACH.characters) : text.slice(-REACH.characters);
  return near.replace(/\s+/g, ' ');
}

export const surroundingsOf = ({ first, last }: { first: TextPoint; last: TextPoint }): Surroundings => ({
  before: textBeside(first, 'before'),
  after: textBeside(last, 'after'),
});

/** In a text field, the rest of the selection's line. */
export function surroundingsInField({ value, selectionStart, selectionEnd }: HTMLInputElement | HTMLTextAreaElement) {
  if (selectionStart === null || selectionEnd === null) return undefined;
  return {
    before: value.slice(0, selectionStart).slice(-REACH.characters).split('\n').at(-1) ?? '',
    after: value.slice(selectionEnd, selectionEnd + REACH.characters).split('\n')[0] ?? '',
  };
}
