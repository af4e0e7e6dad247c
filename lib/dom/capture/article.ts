import { Readability } from '@mozilla/readability';
import { capturePassages } from './capture';
import type { Capture } from './captures';
import { HEADING, isFurniture, wholeOf } from './main-text';

const INDEX = 'data-quoth-index';
// Readability runs in one task; on a page larger than this it would freeze the tab for seconds.
const MOST_ELEMENTS = 15_000;

/** Readability rewrites what it is given, so it gets a copy whose elements name their originals. */
function elementsOfArticle(document: Document): Element[] {
  const originals = Array.from(document.querySelectorAll('*'));
  if (originals.length > MOST_ELEMENTS) return [];
  const copy = document.cloneNode(true) as Document;
  copy.querySelectorAll('*').forEach((element, index) => element.setAttribute(INDEX, String(index)));
  const content = new Readability(copy, { serializer: (node) => node as Element, disableJSONLD: true }).parse()
    ?.content;
  const kept = Array.from(content?.querySelectorAll(`[${INDEX}]`) ?? []);
  return kept.flatMap((element) => originals[Number(element.getAttribute(INDEX))] ?? []);
}

function commonAncestor(elements: Element[]): Element | undefined {
  let common: Element | null | undefined = elements[0];
  for (const element of elements) while (common && !common.contains(element)) common = common.parentElement;
  return common ?? undefined;
}

/** Readability may settle on the longest of a document's sections. */
function withSiblingSections(found: Element | undefined): Element | undefined {
  const isSectionLike = (one: Element, other: Element) =>
    other !== one &&
    other.localName === one.localName &&
    other.className === one.className &&
    !!other.querySelector(HEADING) &&
    !!other.querySelector('p');
  let widest = found;
  for (let at = found; at?.parentElement; at = at.parentElement) {
    const section = at;
    const isNamed = section.className || section.localName === 'section';
    if (isNamed && Array.from(at.parentElement.children).some((other) => isSectionLike(section, other)))
      widest = at.parentElement;
  }
  return widest;
}

function isMostlyLinks(element: Element): boolean {
  const lengthOf = (node: Element) => node.textContent.replace(/\s/g, '').length;
  const linked = Array.from(element.querySelectorAll('a[href]'), lengthOf).reduce((sum, length) => sum + length, 0);
  return linked > lengthOf(element) / 2 && !element.matches(HEADING) && !element.querySelector(HEADING);
}

/**
 * The main text of a page that does not mark it. Readability finds where the article is, but it also drops headings,
 * notes and tables inside it, so there only its dropped links stay out.
 */
export function captureArticle(document: Document): Capture {
  const article = elementsOfArticle(document);
  const container = withSiblingSections(commonAncestor(article));
  const wanted = new Set<Element>();
  for (const element of [...article, ...document.querySelectorAll('h1, h1 *')]) {
    for (let at: Element | null = element; at && !wanted.has(at); at = at.parentElement) wanted.add(at);
  }
  function isLeftOut(element: Element, style: CSSStyleDeclaration): boolean {
    if (isFurniture(element, style)) return true;
    if (wanted.has(element) || style.display === 'inline' || element.getRootNode() !== document) return false;
    if (container && !container.contains(element)) return true;
    return !element.closest('li, td, th') && element.localName !== 'tr' && isMostlyLinks(element);
  }
  return capturePassages(document, [wholeOf(document.body ?? document.documentElement)], isLeftOut);
}
