import type { Page } from 'puppeteer-core';
import { until } from './until';

/** Offsets into the `textContent` of a page's body, which is the same in every browser. */
export interface BodySpan {
  start: number;
  end: number;
}

// Runs in the page.
function rangeOf({ start, end }: BodySpan): Range {
  const range = document.createRange();
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let offset = 0; offset < end && texts.nextNode(); offset += (texts.currentNode as Text).length) {
    if (offset <= start)
      range.setStart(texts.currentNode, Math.min(start - offset, (texts.currentNode as Text).length));
    range.setEnd(texts.currentNode, Math.min(end - offset, (texts.currentNode as Text).length));
  }
  return range;
}

// Runs in the page. A browser makes the element around the words that it found the `:target`.
function isAtPassage(range: Range): boolean {
  const target = document.querySelector(':target');
  const isInView = [...range.getClientRects()].some(({ top, bottom }) => bottom > 0 && top < innerHeight);
  return !!target && range.intersectsNode(target) && isInView;
}

export const selectSpan = (page: Page, span: BodySpan) =>
  page.evaluate(`getSelection().removeAllRanges(); getSelection().addRange((${rangeOf})(${JSON.stringify(span)}))`);

/** Opens the link afresh, and tells whether the browser finds the passage and scrolls to it. */
export async function landsOn(page: Page, link: string, span: BodySpan, timeoutMs?: number): Promise<boolean> {
  await page.goto('about:blank');
  await page.goto(link);
  const probe = () => page.evaluate(`(${isAtPassage})((${rangeOf})(${JSON.stringify(span)}))`);
  return until('the passage', probe, timeoutMs).then(
    () => true,
    () => false,
  );
}
