/** Where the part of the window begins that the toolbar leaves free. */
export const topOfView = (): number => parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;

export function scrollToRange(range: Range | undefined): void {
  if (range) scrollBy(0, range.getBoundingClientRect().top - innerHeight / 3);
}

export function isInView(node: Text): boolean {
  const range = new Range();
  range.selectNodeContents(node);
  return range.getBoundingClientRect().bottom > topOfView();
}

/** The part of a text node that a range holds. */
export function partIn(range: Range, node: Text): [start: number, end: number] {
  if (!range.intersectsNode(node)) return [0, 0];
  return [
    range.startContainer === node ? range.startOffset : 0,
    range.endContainer === node ? range.endOffset : node.length,
  ];
}
