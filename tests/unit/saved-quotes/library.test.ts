import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sentenceAround } from '@/lib/core/quote/sentence';
import { findPassage, lettersOf, offsetsOfLetters } from '@/lib/core/saved-quotes/find-passage';
import { isSamePassage, merged, pageKey, parseTags, toSavedQuote } from '@/lib/core/saved-quotes/saved-quote';
import { inListOrder, matching, NO_FILTER, summaryOf } from '@/lib/core/saved-quotes/search';
import { spokenQuote } from '@/lib/core/saved-quotes/spoken-quote';
import { SEEDED } from '../share/arbitraries';
import { saved } from './quotes';

const finds = (text, query, fields = {}) =>
  matching([summaryOf(saved(text, fields))], { ...NO_FILTER, query }).length === 1;

test.each([
  ['Le café ferme très tôt.', 'TOT cafe', true],
  ['Le café ferme très tôt.', 'café hiver', false],
  ['Die Straße in İzmir', 'strasse izmir', true],
  ['l’été', "l'ete", true],
  ['ΟΔΟΣ', 'οδός', true],
  ['港の灯台は夜通し', '灯台', true],
  ['ｶﾞﾗｽの窓', 'ガラス', true],
  ['かき', 'かぎ', false],
  ['ประภาคารส่องแสงทั้งคืน', 'แสง', true],
  ['ป่า', 'ป้า', false],
  ['שָׁלוֹם', 'שלום', true],
  ['كَتَبَ أحمد', 'كتب احمد', true],
  ['한국어', '하', false],
  ['a (b', '(b', true],
])('searching %j for %j gives %s', (text, query, isFound) => expect(finds(text, query)).toBe(isFound));

test('a search also looks in the note, tags and title, and filters narrow it', () => {
  expect(finds('Ebb', 'quay tides thesis', { note: 'At the quay', tags: ['thesis'] })).toBe(true);
  const all = [
    saved('a', { lang: 'de-AT', tags: ['x'] }),
    saved('b', { lang: 'de', site: 'B' }),
    saved('c', { lang: 'en' }),
  ].map(summaryOf);
  const count = (filter) => matching(all, { ...NO_FILTER, ...filter }).length;
  expect([{ language: 'de' }, { tag: 'x' }, { site: 'B' }, { site: 'B', tag: 'x' }].map(count)).toEqual([2, 1, 1, 0]);
});

test('the list goes by source, newest first', () => {
  const at = (savedAt, path) => summaryOf(saved('a', { savedAt }, { url: `https://a.test/${path}` }));
  expect(inListOrder([at(1, 'a'), at(2, 'b'), at(3, 'a#part')]).map(({ savedAt }) => savedAt)).toEqual([3, 1, 2]);
});

test('a page is the same under an anchor or a mobile host, but not under another route', () => {
  const keys = [
    'https://www.a.test/p/',
    'http://m.a.test/p#top',
    'https://a.test/p#:~:text=a/b',
    'https://a.test/p/index.html',
  ];
  expect(new Set(keys.map(pageKey)).size).toBe(1);
  expect(pageKey('https://a.test/#/one')).not.toBe(pageKey('https://a.test/#/two'));
});

test('a passage is the same unless its source, page or sentence differs', () => {
  const word = saved('ebb', { sentence: 'The ebb came.' });
  const others = [{}, { sentence: '' }, { pageUrl: '' }, { sentence: 'An ebb.' }, { pageUrl: 'https://b.test/' }];
  expect(others.map((fields) => isSamePassage(word, { ...word, ...fields }))).toEqual([true, true, true, false, false]);
  expect(isSamePassage(saved('a', { page: '1' }), saved('a', { page: '2' }))).toBe(false);
});

test('merging loses no note and no tag, and repeats none', () => {
  const both = merged(saved('a', { note: 'One', tags: ['x'] }), saved('a', { note: 'Two', tags: ['x', 'y'] }));
  expect(both).toMatchObject({ note: 'One\n\nTwo', tags: ['x', 'y'] });
  expect(merged(both, saved('a', { note: 'Two' }))).toEqual(both);
});

test('tags are split as people type them', () =>
  expect(parseTags(' #sea #tide, high water,, 海、sea')).toEqual(['sea', 'tide', 'high-water', '海']));

test.each([
  { url: 'javascript:alert(1)' },
  { quote: [] },
  { quote: [{ kind: 'paragraph', runs: [{ text: 'a', href: 'javascript:alert(1)' }] }] },
  { quote: [{ kind: 'paragraph', runs: [{ text: 'a' }], headingLevel: '1 onclick' }] },
  { quote: [Array.from({ length: 50_000 }).reduce((inner) => ({ kind: 'quote', blocks: [inner] }), {})] },
  { savedAt: 1e20 },
  { version: 2 },
])('a damaged record is refused: %#', (fields) => expect(toSavedQuote(saved('a', fields))).toBeUndefined());

test.each([
  ['ferry', 'It is noon. The ', ' waits. We go.', 'The ferry waits.'],
  ['灯台', '夜だ。港の', 'は光る。朝だ。', '港の灯台は光る。'],
  ['The ferry waits', 'It is noon. ', '. We go.', ''],
  ['one two three four five six seven eight nine', 'Say ', ' again.', ''],
])('the sentence of %j', (words, before, after, sentence) =>
  expect(sentenceAround(words, { before, after })).toBe(sentence),
);

function located(page, words, context = {}) {
  const span = findPassage(lettersOf(page), words, { before: '', after: '', ...context });
  const offsets = offsetsOfLetters(page);
  return span && { at: offsets[span.start], text: page.slice(offsets[span.start], offsets[span.end - 1] + 1) };
}

test('a passage is found by its neighbours, after small changes, and not once it is gone', () => {
  expect(located('At dawn the bell. At dusk the bell.', 'the bell', { before: 'At dusk ' }).at).toBe(26);
  expect(
    located(
      'News. The old ferry leaves at ten, from the north quay. End',
      'The ferry leaves at nine from the north quay',
    ).text,
  ).toMatch(/ferry leaves at ten, from the north quay$/);
  expect(
    located('The market opens on Monday and sells fish.', 'The ferry leaves at nine from the north quay'),
  ).toBeUndefined();
  const long = Array.from({ length: 80 }, (_, index) => `wave${index}`).join(' ');
  expect(located(`Start ${long.replace('wave40', 'An advert came between')} end`, long).text).toMatch(
    /^wave0 .* wave79$/,
  );
});

test('every letter keeps its way back to the page', () =>
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }),
      (text) => lettersOf(`${text}İẞ`).length === offsetsOfLetters(`${text}İẞ`).length,
    ),
    SEEDED,
  ));

test('a word is heard in its saved language, and struck words are not heard', () => {
  expect(spokenQuote(saved('Gift', { lang: 'de' })).source.marked).toEqual([{ lang: 'de', start: 0, end: 4 }]);
  const quote = [{ kind: 'paragraph', runs: [{ text: 'It is ' }, { text: 'not ', strike: true }, { text: 'on.' }] }];
  expect(spokenQuote(saved('', { quote }))).toMatchObject({
    source: { text: 'It is on.' },
    runs: [{ end: 6 }, { end: 6 }, { start: 6 }],
  });
});
