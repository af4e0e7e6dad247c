import { afterAll, beforeAll, expect, test } from 'vitest';
import { CARD_SIZES } from '@/lib/dom/card/designs';
import { loadModules } from '../support/dom';

let dom;
beforeAll(async () => void (dom = await loadModules('lib/dom/card/layout.ts')));
afterAll(() => dom?.close());

const TEXTS = {
  Latin: 'The sea does not reward those who are too anxious.\nPatience, patience.\n\nOne tide at a time. ',
  'Arabic with English': 'تُعَدُّ لغة JavaScript من أكثر لغات البرمجة انتشارًا (منذ عام 1995). ',
  Bengali: 'চিত্ত যেথা ভয়শূন্য, উচ্চ যেথা শির, জ্ঞান যেথা মুক্ত। ',
  Thai: 'กรุงเทพมหานครเป็นเมืองหลวงและนครที่มีประชากรมากที่สุดของประเทศไทย',
  Japanese: '吾輩は猫である。名前はまだ無い。「ニャーニャー」と泣いていた。',
  'one long word': 'Donaudampfschifffahrt',
};

/** With each line's width as a canvas draws it. */
const layOut = (text, size) =>
  dom.run(
    (lib, text, size) => {
      const content = { text, isCut: false, title: 'A long title '.repeat(20), byline: 'a.test' };
      const layout = lib.layOutCard(content, size, { quote: 'serif', source: 'sans-serif' });
      const context = Object.assign(document.createElement('canvas'), { lang: layout.lang }).getContext('2d');
      const widthOf = ({ font, text }) => Object.assign(context, { font }).measureText(text).width;
      return { ...layout, lines: layout.lines.map((line) => ({ ...line, width: widthOf(line) })) };
    },
    text,
    size,
  );

const quoteLines = ({ lines }) => lines.filter(({ role }) => role === 'quote');
const letters = (text) => text.replace(/\s/g, '');

test.each(Object.entries(TEXTS))('%s wraps inside every size, and loses no letter', async (_, sample) => {
  const text = sample.repeat(2).trim();
  for (const size of Object.values(CARD_SIZES)) {
    const layout = await layOut(text, size);
    const lines = quoteLines(layout);
    expect(letters(lines.map((line) => line.text).join(''))).toBe(letters(layout.shownText));
    expect(layout.isCut).toBe(layout.shownText !== text);
    if (size !== CARD_SIZES.preview) expect(layout.isCut).toBe(false);
    for (const line of layout.lines) {
      expect(line.width).toBeLessThanOrEqual(1.02 * (size.width - 2 * size.padding.inline));
      expect(line.y).toBeLessThan(layout.height - size.padding.block);
      expect(line.text).not.toMatch(/^[。、」ャー\p{M}]/u);
    }
  }
});

test('type shrinks as the quote grows, and only then is the quote cut', async () => {
  const layouts = [];
  for (const times of [1, 10, 100])
    layouts.push(await layOut('The tide turns at noon. '.repeat(times).trim(), CARD_SIZES.square));
  const [short, medium, long] = layouts.map((layout) => Number(/(\d+)px/.exec(quoteLines(layout)[0].font)[1]));
  expect([short > medium, medium > long, long]).toEqual([true, true, 28]);
  expect(layouts.map(({ isCut }) => isCut)).toEqual([false, false, true]);
});

test('a quote that is mostly Arabic is set from the right, even if it starts in English', async () => {
  expect((await layOut('JavaScript من أكثر لغات البرمجة انتشارًا', CARD_SIZES.fit)).dir).toBe('rtl');
});

test('a table keeps its columns, also where a cell wraps', async () => {
  const lines = quoteLines(
    await layOut(`Boat\tCrew\tBerth\nGull\t${'deck hand '.repeat(9)}\tNorth`, CARD_SIZES.square),
  );
  const [boat, crew, berth, gull, north] = ['Boat', 'Crew', 'Berth', 'Gull', 'North'].map((text) =>
    lines.find((line) => line.text === text),
  );
  expect([gull.indent, north.indent, north.y]).toEqual([boat.indent, berth.indent, gull.y]);
  const wrapped = lines.filter(({ text }) => /deck|hand/.test(text));
  expect(wrapped.length).toBeGreaterThan(1);
  for (const line of wrapped)
    expect([line.indent, line.indent + line.width < berth.indent]).toEqual([crew.indent, true]);
});

test('a line runs through the struck word alone', async () => {
  const [{ text, strokes, width }] = quoteLines(await layOut('is n\u0336o\u0336t\u0336 off', CARD_SIZES.square));
  expect([text, strokes.length]).toEqual(['is not off', 1]);
  expect([strokes[0].from > 0.15 * width, strokes[0].to < 0.75 * width]).toEqual([true, true]);
});
