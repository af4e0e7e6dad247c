import { shortText } from './short-text';

/** From weakest to strongest. */
export const GAPS = ['', ' ', '\n', '\n\n'] as const;
export type Gap = (typeof GAPS)[number];

const ALWAYS_APART = /^(li|td|th|dt|dd|h[1-6]|caption|figcaption)$/;
const LEAST_ROOM_PX = 3;
const FLOWS_INLINE = /^(inline$|contents|ruby)|math/;
// No \p{L} here: merely parsing it would cost every gesture a millisecond.
const INITIAL = /^["'“‘«„¿¡]?(.)[\u0300-\u036f]*['’]?$/;

export function isDropCap(element: Element, style: CSSStyleDeclaration): boolean {
  const standsOut =
    style.cssFloat !== 'none' || /drop-?cap|lettrine|(^| )initial( |$)/i.test(element.getAttribute('class') ?? '');
  const letter = standsOut && !ALWAYS_APART.test(element.localName) && INITIAL.exec(shortText(element, 4) ?? '')?.[1];
  return !!letter && letter.toLowerCase() !== letter.toUpperCase();
}

/** What parts an element's text from its neighbours'. */
export function gapAround(element: Element, style: CSSStyleDeclaration): Gap {
  const name = element.localName;
  const { display } = style;
  if (ALWAYS_APART.test(name)) return '\n\n';
  if (name === 'img' && display === 'inline') return ' ';
  const hasRoom = () => parseFloat(style.marginLeft) > LEAST_ROOM_PX || parseFloat(style.marginRight) > LEAST_ROOM_PX;
  if (FLOWS_INLINE.test(display) && !(display === 'inline' && hasRoom())) return '';
  // Animations put each letter in a box of its own; longer boxes are words apart.
  if (display.startsWith('inline')) return shortText(element, 1) ? '' : ' ';
  // The text layers of PDF viewers place each line by itself.
  return name === 'span' && style.position === 'absolute' ? '\n' : '\n\n';
}
