import type { Direction, Marks } from '@/lib/core/quote/quote';
import { isRaised, meaningOfRaised } from '@/lib/dom/raised';
import { isStruck } from '@/lib/dom/rendering';

const isBold = (style?: CSSStyleDeclaration) => Number(style?.fontWeight) >= 600;
const isItalic = (style?: CSSStyleDeclaration) => !!style && style.fontStyle !== 'normal';
/** After a digit, any other raised text would be an exponent. */
const isEnding = (raised: string) => meaningOfRaised('1', raised, '') === 'plain';

export const directionOfStyle = (style: CSSStyleDeclaration): Direction => (style.direction === 'rtl' ? 'rtl' : 'ltr');

export function declaredLanguage(element: Element): string | undefined {
  const tag = (element.getAttribute('lang') ?? element.getAttribute('xml:lang'))?.replaceAll('_', '-');
  return tag && /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(tag) ? tag : undefined;
}

export function linkOf(element: Element): string | undefined {
  const href = element.localName === 'a' ? element.getAttribute('href') : null;
  return href === null ? undefined : URL.parse(href, element.baseURI)?.href;
}

/** The marks of the text in an inline element. Emphasis is judged by how it looks beside its parent, whatever the tag. */
export function inlineMarks(element: Element, style: CSSStyleDeclaration, around: Marks, parent?: CSSStyleDeclaration) {
  const name = element.localName;
  return {
    bold: isBold(style) && (around.bold || !isBold(parent)),
    italic: isItalic(style) && (around.italic || !isItalic(parent)),
    strike: around.strike || isStruck(style),
    code: around.code || /^(code|kbd|samp|tt)$/.test(name),
    shift: isRaised(element, style) ? 'sup' : name === 'sub' || style.verticalAlign === 'sub' ? 'sub' : around.shift,
    isEnding: isRaised(element, style) ? isEnding(element.textContent.trim()) : around.isEnding,
    ruby: name === 'rt' ? 'reading' : name === 'ruby' ? 'base' : around.ruby,
    href: linkOf(element) ?? around.href,
    lang: declaredLanguage(element) ?? around.lang,
    dir: name === 'bdi' || element.hasAttribute('dir') ? directionOfStyle(style) : around.dir,
  } satisfies Marks;
}
