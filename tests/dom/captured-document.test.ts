import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadModules } from '../support/dom';

const paragraphs = (name) =>
  Array.from(
    { length: 100 },
    (_, index) => `${name} ${index} leaves the harbour long before the little town is awake.`,
  );
const html = (name) => paragraphs(name).reduce((all, text) => `${all}<p>${text}</p>`, '');

let dom;
beforeAll(async () => {
  dom = await loadModules(
    'lib/dom/follow/captured-document.ts',
    'lib/dom/capture/capture.ts',
    'lib/dom/capture/captures.ts',
    'lib/dom/capture/main-text/capture-main-text.ts',
  );
});
afterAll(() => dom?.close());

/** Captures the text, and at once has the page draw `next` in its place, as a framework would. */
async function redrawAfterCapture(kind, next) {
  await dom.open(`<main>${html('Boat')}</main><footer>Not selected.</footer>`);
  return dom.run(
    async (lib, kind, next) => {
      const main = document.querySelector('main');
      const range = new Range();
      range.selectNodeContents(main);
      if (kind === 'a selection of text') {
        range.setStart(main.firstChild.firstChild, 0);
        range.setEnd(main.lastChild.firstChild, main.lastChild.textContent.length);
      }
      const capture =
        kind === 'the main text'
          ? lib.claim((await lib.captureMainText(document)).captureId)
          : lib.capturePassages(document, [new StaticRange(range)]);
      main.innerHTML = next;
      const page = lib.capturedDocument(capture, () => {});
      const { text } = await page.section(0);
      const start = text.indexOf('Boat 99');
      return { text, marked: page.rangesOf({ section: 0, start, end: start + 7 }).join(), isGone: page.isGone() };
    },
    kind,
    next,
  );
}

const KINDS = ['a selection of text', 'a selection of elements', 'the main text'];

test.each(KINDS)('%s is gathered whole though the page redraws it meanwhile', async (kind) => {
  expect(await redrawAfterCapture(kind, html('Boat'))).toEqual({
    text: paragraphs('Boat').join('\n\n'),
    marked: 'Boat 99',
    isGone: false,
  });
});

test.each(KINDS)('%s counts as gone if other text takes its place meanwhile', async (kind) => {
  expect(await redrawAfterCapture(kind, html('Ship'))).toMatchObject({ isGone: true });
});
