// What an element's rendering means for the text in it. Speech and quotes both judge by this.
import { shortText } from './short-text';

/** An `inline-box` stands in a line but lays out its own content. A `drop-cap` begins the word after it. */
export type Flow = 'inline' | 'inline-box' | 'block' | 'drop-cap';

// No \p{L} here: merely parsing it would cost every gesture a millisecond.
const INITIAL = /^["'“‘«„¿¡]?(.)[\u0300-\u036f]*['’]?$/;

/** An item, a cell or a heading is a piece of text of its own, however it is laid out. */
export const standsAlone = (element: Element): boolean =>
  /^(li|td|th|dt|dd|h[1-6]|caption|figcaption)$/.test(element.localName);

function isDropCap(element: Element, style: CSSStyleDeclaration): boolean {
  const standsOut =
    style.cssFloat !== 'none' || /drop-?cap|lettrine|(^| )initial( |$)/i.test(element.getAttribute('class') ?? '');
  const letter = standsOut && !standsAlone(element) && INITIAL.exec(shortText(element, 4) ?? '')?.[1];
  return !!letter && letter.toLowerCase() !== letter.toUpperCase();
}

const isInsideMath = (element: Element) => element.localName !== 'math' && !!element.namespaceURI?.endsWith('MathML');

export function flowOf(element: Element, style: CSSStyleDeclaration): Flow {
  if (isDropCap(element, style)) return 'drop-cap';
  if (/^(inline$|contents|ruby|math|inline math)/.test(style.display) || isInsideMath(element)) return 'inline';
  return style.display.startsWith('inline') ? 'inline-box' : 'block';
}

export const isMonospace = (style: CSSStyleDeclaration): boolean =>
  /mono|courier|consolas|menlo/i.test(style.fontFamily);

export const keepsSpaces = (style: CSSStyleDeclaration): boolean =>
  style.whiteSpaceCollapse === 'preserve' || style.whiteSpaceCollapse === 'break-spaces';

export const keepsLineBreaks = (style: CSSStyleDeclaration): boolean =>
  keepsSpaces(style) || style.whiteSpaceCollapse === 'preserve-breaks';

/** Blocks with no room between them, such as the `div` of each line of a poem, read as lines of one paragraph. */
export const isSetApart = (element: Element, style: CSSStyleDeclaration): boolean =>
  /^(p|h[1-6]|li|dl|pre|blockquote|figure|section|article|hr)$/.test(element.localName) ||
  [style.marginBlockStart, style.marginBlockEnd, style.paddingBlockEnd].some((room) => parseFloat(room) > 2);
