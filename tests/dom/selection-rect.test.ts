import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadModules } from '../support/dom';

let dom;
beforeAll(async () => void (dom = await loadModules('lib/dom/selection', 'lib/dom/quote/selection-rect')));
afterAll(() => dom?.close());

/** Selects lines of 20 px from the first word to the last. */
async function rectOfLines(count) {
  await dom.open(`<main style="position:absolute;top:0;line-height:20px">${'<div>word</div>'.repeat(count)}</main>`);
  return dom.run(({ findSelection, selectionRect }) => {
    const { firstChild, lastChild } = document.querySelector('main');
    getSelection().setBaseAndExtent(firstChild.firstChild, 0, lastChild.firstChild, 4);
    const { top, bottom } = selectionRect(findSelection(document));
    return { firstLine: Math.floor((top + 10) / 20), lastLine: Math.floor((bottom - 10) / 20) };
  });
}

test('a selection is measured whole', async () => {
  expect(await rectOfLines(10)).toEqual({ firstLine: 0, lastLine: 9 });
});

test('one that is too long to measure is stood for by its last line', async () => {
  expect(await rectOfLines(3000)).toEqual({ firstLine: 2999, lastLine: 2999 });
});
