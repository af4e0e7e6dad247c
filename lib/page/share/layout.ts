// What an element's computed style means for the text in it.

export const keepsSpaces = (style: CSSStyleDeclaration): boolean =>
  style.whiteSpaceCollapse === 'preserve' || style.whiteSpaceCollapse === 'break-spaces';

export const keepsLineBreaks = (style: CSSStyleDeclaration): boolean =>
  keepsSpaces(style) || style.whiteSpaceCollapse === 'preserve-breaks';

const LONGEST_DROP_CAP = 2;

export function isBlock(element: Element, style: CSSStyleDeclaration): boolean {
  if (/^(inline|contents|ruby|math)/.test(style.display) || element.parentElement?.closest('math')) return false;
  return style.float === 'none' || element.textContent.trim().length > LONGEST_DROP_CAP;
}

/** Blocks with no room between them, such as the `div` of each line of a poem, read as lines of one paragraph. */
export const isSetApart = (element: Element, style: CSSStyleDeclaration): boolean =>
  /^(p|h[1-6]|li|dl|pre|blockquote|figure|section|article|hr)$/.test(element.localName) ||
  [style.marginBlockStart, style.marginBlockEnd, style.paddingBlockEnd].some((room) => parseFloat(room) > 2);
