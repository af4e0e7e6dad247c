import { itemNumbers } from '@/lib/dom/positions';

/** Gives the number that the page draws before a list item, as it is to be said. Empty for a bullet. */
export function listLabels(): (item: Element, style: CSSStyleDeclaration) => string {
  const lists = new Map<Element, Map<Element, number>>();
  return (item, { display, listStyleType }) => {
    const list = item.closest('ol, ul, menu');
    const isMarked = display.includes('list-item') && !/^(none|disc|circle|square|disclosure|")/.test(listStyleType);
    const isCounted = () => list?.localName === 'ol' && getComputedStyle(item, '::before').content.includes('counter');
    if (!list || !(isMarked || isCounted())) return '';
    if (!lists.has(list)) lists.set(list, itemNumbers(list));
    const number = lists.get(list)!.get(item);
    if (number === undefined) return '';
    const isLettered = /alpha|latin/.test(listStyleType) && number >= 1 && number <= 26;
    return `${isLettered ? String.fromCharCode(64 + number) : number}. `;
  };
}
