import type { Passage } from '@/lib/dom/selection';
import type { ElementTest } from '@/lib/dom/walk';

export const HEADING = 'h1, h2, h3, h4, h5, h6';
const FURNITURE_TAG = /^(nav|aside|footer|button|menu|search|dialog)$/;
const FURNITURE_ROLE =
  /^(navigation|banner|contentinfo|complementary|search|menu|menubar|toolbar|tablist|dialog|button)$/;
const FURNITURE_NAME =
  /^(.*[-_])?(nav|navbar|navbox|navheader|navfooter|breadcrumbs?|toc|footer|advert(isement)?|ads?|share|sharing|social|related|newsletter|comments|cookie-?(banner|notice|consent)|noprint|dropdown|pagination)$/i;
const LEAST_MAIN_LENGTH = 200;

export function wholeOf(element: Element): Passage {
  return { startContainer: element, startOffset: 0, endContainer: element, endOffset: element.childNodes.length };
}

/** Documentation tools make an id of each heading, so a chapter on comments is `#comments`. */
function isNamedAfterItsHeading(element: Element): boolean {
  const heading = element.matches(HEADING) ? element : element.querySelector(`:scope > :is(${HEADING})`);
  const letters = (text: string) => text.toLowerCase().replace(/[^a-z]/g, '');
  return !!heading && letters(heading.textContent) === letters(element.id);
}

/** Navigation, footers and the like. A wrapper with such a name may still hold the article. */
export const isFurniture: ElementTest = (element) => {
  if (FURNITURE_TAG.test(element.localName) || FURNITURE_ROLE.test(element.getAttribute('role') ?? '')) {
    // The questions of an FAQ are buttons.
    return !element.closest(`${HEADING}, p, dt, summary`);
  }
  const isNamedSo =
    [...element.classList].some((name) => FURNITURE_NAME.test(name)) ||
    (FURNITURE_NAME.test(element.id) && !isNamedAfterItsHeading(element));
  const isPageHeader = element.localName === 'header' && !element.closest('main, article, section, [role=main]');
  return (isNamedSo || isPageHeader) && !element.querySelector('h1, main');
};

/** The element that the page itself marks as its main text. */
export function markedMainText(document: Document): Element | undefined {
  const lengthOf = (element: Element) => element.textContent.trim().length;
  const visible = (root: ParentNode, selector: string) =>
    Array.from(root.querySelectorAll(selector)).filter((element) => element.checkVisibility());
  const [main] = visible(document, 'main, [role=main]');
  const articles = visible(main ?? document, 'article:not(article article)');
  const around = main ?? document.body;
  const titled = articles.length === 1 ? articles[0] : articles.find((article) => article.querySelector('h1'));
  // A lone article may be a mere teaser beside the real text.
  const article =
    titled?.querySelector('h1') || (!main && titled && lengthOf(titled) > lengthOf(around) / 2) ? titled : undefined;
  return [article, main].find((element) => element && lengthOf(element) >= LEAST_MAIN_LENGTH);
}
