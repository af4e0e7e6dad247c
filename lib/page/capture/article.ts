import { Readability } from '@mozilla/readability';
import { capturePassages } from './capture';
import type { Capture } from './captures';
import { isFurniture, wholeOf } from './main-text';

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

/** The main text of a page that does not mark it. Failing a guess, everything but the page's furniture. */
export function captureArticle(document: Document): Capture {
  const article = elementsOfArticle(document);
  // Readability drops the heading that repeats the title.
  const headings = article.length ? Array.from(document.querySelectorAll('h1, h1 *')) : [];
  const wanted = new Set<Element>();
  for (const element of [...article, ...headings]) {
    for (let at: Element | null = element; at && !wanted.has(at); at = at.parentElement) wanted.add(at);
  }
  const isOutside = (element: Element, { display }: CSSStyleDeclaration) =>
    wanted.size > 0 && display !== 'inline' && !wanted.has(element) && element.getRootNode() === document;
  const page = wholeOf(document.body ?? document.documentElement);
  return capturePassages(
    document,
    [page],
    (element, style) => isOutside(element, style) || isFurniture(element, style),
  );
}
