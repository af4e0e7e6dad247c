import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { estimateSeconds } from '@/lib/core/text/duration';
import { splitSentences } from '@/lib/core/text/sentences';
import { splitOverlong } from '@/lib/core/text/sentences-overlong';
import { graphemeStarts, trickyText } from './tricky-text';

const slices = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));
const sentencesOf = (text) => slices(text, splitSentences(text));
const piecesOf = (text, seconds) => slices(text, splitOverlong(text, { start: 0, end: text.length }, seconds));

function expectAllButSpace(text, spans) {
  const parts = slices(text, spans);
  expect(parts.filter((part) => part === '' || part !== part.trim())).toEqual([]);
  expect(spans.filter(({ start }, i) => start < (spans[i - 1]?.end ?? 0))).toEqual([]);
  expect(parts.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
}

describe('splitSentences', () => {
  it.each([
    ['It was quite a feat.', 'Nobody had done it.'],
    ['Es kostet 4 Mio.', 'Der Umbau dauert lange.'],
  ])('ends a sentence at what only looks like an abbreviation: %s', (...sentences) => {
    expect(sentencesOf(sentences.join(' '))).toEqual(sentences);
  });

  it.each([
    'Dr. Jones climbed Mt. Hood with Mrs. Lee from St. Louis.',
    'The U.S. Navy hired J. R. R. Smith, Ph.D. Candidate of the year.',
    'Some fruit, e.g. Apples, is in Fig. 3 on p. 12 of No. 5.',
    'Wir treffen uns z. B. am 3. Mai bei Prof. Weber, d. h. Montag.',
    'Im 19. Jahrhundert kam der 2. Sohn am 24. 12. 1850 zur Welt.',
    'M. Dupont et Mme. Roux habitent av. Foch.',
    'La Sra. García y el Dr. Ruiz viven en EE. UU. desde 2010.',
    'А. С. Пушкин жил в г. Москве на ул. Арбат.',
    'Mieszka przy ul. Długiej, m.in. Anna.',
    'डॉ. शर्मा आए।',
    'Pi is 3.14 and the page is example.org/a?Id=1 or Example.Com today.',
    'This line was\nWrapped by hand\r\nin an e-mail.',
    '"Why not?" he asked.',
    '— Почему? — спросил он.',
    '「どうして？」と彼は聞いた。',
    '1. Open the lid.',
    '2.3. Getting started',
    'Smith et al. (2019) found it.',
    'She works at Yahoo! in the city.',
    'Es kostet 4 Mio. Euro und betrifft 2,5 Mrd. Menschen.',
    'Stálo to 5 mil. Kč ročně.',
    'Play Halo (feat. Anna Lee) again.',
  ])('keeps together: %s', (text) => {
    expect(sentencesOf(text)).toEqual([text]);
  });

  it.each([
    ['It rained.', 'Did it?', 'Yes!', '"Good."', 'We left.'],
    ['He was 25.', 'Nobody knew.'],
    ['They moved to the U.S.', 'The children stayed.'],
    ['The answer was no.', 'Peter left.'],
    ['I don’t.', 'Ask Mary.'],
    ['So do I.', 'Nobody else does.'],
    ['Es war 1990.', 'Danach kam nichts.'],
    ['Il a dit : « Bonjour ! »', 'Puis il est parti.'],
    ['Er ging.', '»Warum?«', 'Keiner wusste es.'],
    ['Τι κάνεις;', 'Είμαι καλά.'],
    ['वह आया।', 'हम गए।'],
    ['هل وصلت؟', 'نعم.'],
    ['I waited…', 'Nobody came.'],
  ])('splits after: %s', (...sentences) => {
    expect(sentencesOf(sentences.join(' '))).toEqual(sentences);
  });

  it('needs no spaces in Chinese and Japanese', () => {
    expect(sentencesOf('下雨了。“走吧！”他说。はい。')).toEqual(['下雨了。', '“走吧！”', '他说。', 'はい。']);
  });

  it('always splits at a blank line', () => {
    expect(sentencesOf(' Ask the Dr.\n\nheading\r\n \r\nlast ')).toEqual(['Ask the Dr.', 'heading', 'last']);
  });

  it('finds the same sentences however long the paragraph', () => {
    const sentences = Array.from({ length: 3000 }, (_, i) => `Dr. Lee saw ${'a '.repeat(i % 7)}bird.`);
    expect(sentencesOf(sentences.join(' '))).toEqual(sentences);
  });

  it('loses nothing but white space', () => {
    fc.assert(
      fc.property(trickyText, (text) => expectAllButSpace(text, splitSentences(text))),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('splitOverlong', () => {
  it('leaves a short span whole', () => {
    expect(splitOverlong('One. Two, three.', { start: 5, end: 16 }, 10)).toEqual([{ start: 5, end: 16 }]);
  });

  it('cuts at a clause, and not inside a number', () => {
    expect(piecesOf('When the rain had stopped, we paid 1,000 for the boat', 4)).toEqual([
      'When the rain had stopped,',
      'we paid 1,000 for the boat',
    ]);
    expect(piecesOf('雨停了以后，我们就去了公园', 2)).toEqual(['雨停了以后，', '我们就去了公园']);
  });

  it.each([
    'the quick brown fox jumps over the lazy dog again',
    'รถไฟมาช้าเพราะฝนตกทั้งคืนและถนนก็ปิด',
    '我们明天一起去图书馆学习中文',
  ])('else cuts between words: %s', (text) => {
    const words = Array.from(new Intl.Segmenter('en', { granularity: 'word' }).segment(text), ({ index }) => index);
    const spans = splitOverlong(text, { start: 0, end: text.length }, 1.3);
    expect(spans.length).toBeGreaterThan(2);
    expect(words).toEqual(expect.arrayContaining(spans.map(({ start }) => start)));
  });

  it('cuts a 100,000-character word between graphemes', () => {
    const pieces = piecesOf('e\u0301'.repeat(50_000), 10);
    expect(pieces.join('')).toHaveLength(100_000);
    expect(pieces.filter((piece) => !piece.startsWith('e') || estimateSeconds(piece) > 10)).toEqual([]);
  });

  it('loses nothing, keeps graphemes whole and keeps to the limit', () => {
    const property = fc.property(trickyText, fc.double({ min: 0, max: 6, noNaN: true }), (text, seconds) => {
      const spans = splitOverlong(text, { start: 0, end: text.length }, seconds);
      expectAllButSpace(text, spans);
      const starts = graphemeStarts(text);
      for (const { start, end } of spans) {
        // A mark that sits on a space is parted from it by trimming.
        if (!/\s/.test(text.charAt(start - 1))) expect(starts).toContain(start);
        if (graphemeStarts(text.slice(start, end)).length > 1)
          expect(estimateSeconds(text.slice(start, end))).toBeLessThan(seconds + 1e-6);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('estimateSeconds', () => {
  it('takes English at about 170 words a minute', () => {
    const words = 'the people of the village walked down to the river together ';
    expect((11 * 60) / estimateSeconds(words)).toBeCloseTo(170, -1);
  });

  it('gives digits and Chinese characters more time than letters', () => {
    for (const text of ['1984', '图书馆员']) expect(estimateSeconds(text)).toBeGreaterThan(3 * estimateSeconds('word'));
  });
});
