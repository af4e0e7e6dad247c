// A book's style sheets are never applied. Only what they say of meaning is taken: emphasis, verse, hidden text.
import { decodeText, type Archive } from '@/lib/core/documents/archive';
import { partAt } from './book';
import { allNamed } from './markup';

const PROPERTIES = [
  'display',
  'font-style',
  'font-weight',
  'text-align',
  'vertical-align',
  'float',
  'direction',
] as const;
export type Look = Partial<Record<(typeof PROPERTIES)[number], string>>;

const weightOf = (selector: string) => 100 * selector.split('#').length + selector.split(/[.[]/).length;

/** A constructed sheet that no document adopts loads nothing. */
function rulesOf(css: string): CSSStyleRule[] {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css.replace(/@import[^;]*;/g, ''));
  return Array.from(sheet.cssRules).filter((rule) => rule instanceof CSSStyleRule);
}

export function looksOf(parsed: Document, archive: Archive, base: string): Map<Element, Look> {
  const linked = allNamed(parsed, 'link')
    .filter((link) => link.getAttribute('rel')?.toLowerCase() === 'stylesheet')
    .flatMap((link) => partAt(archive, link.getAttribute('href'), base) ?? []);
  const rules = [
    ...linked.map((name) => decodeText(archive.read(name))),
    ...allNamed(parsed, 'style').map((style) => style.textContent),
  ]
    .flatMap(rulesOf)
    // Selectors with a namespace work only in their own sheet.
    .filter(({ selectorText }) => !selectorText.includes('|'))
    .sort((a, b) => weightOf(a.selectorText) - weightOf(b.selectorText));

  const looks = new Map<Element, Look>();
  function apply(style: CSSStyleDeclaration | undefined, find: () => Iterable<Element>): void {
    const stated = PROPERTIES.map((property) => [property, style?.getPropertyValue(property)]).filter(
      ([, value]) => value,
    );
    if (!stated.length) return;
    for (const element of find())
      looks.set(element, { ...looks.get(element), ...(Object.fromEntries(stated) as Look) });
  }
  for (const { style, selectorText } of rules) apply(style, () => parsed.querySelectorAll(selectorText));
  for (const element of parsed.querySelectorAll<HTMLElement>('[style]')) apply(element.style, () => [element]);
  return looks;
}

export function classesFor(look: Look): string[] {
  const classes = {
    'is-italic': /italic|oblique/.test(look['font-style'] ?? ''),
    'is-bold': /bold|[6-9]00/.test(look['font-weight'] ?? ''),
    'is-centred': look['text-align'] === 'center',
    'is-raised': look['vertical-align'] === 'super',
    'is-block': look.display === 'block',
  };
  return Object.entries(classes).flatMap(([name, applies]) => (applies ? [name] : []));
}
