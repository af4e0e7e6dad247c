import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SUPPORTED_LANGUAGES } from '@/lib/core/language/supported';
import { symbolWords } from '@/lib/core/speech/symbol-words';
import { utterancesFrom, wordInSource } from '@/lib/core/speech/utterance';
import { estimateSeconds } from '@/lib/core/text/duration';
import { mapSource } from '@/lib/core/text/mapped-text';

function utter(text, { lang = 'en', offset = 0, rate = 1, pronunciations = [] } = {}) {
  const span = { start: 0, end: text.length };
  const sentence = { ...span, parts: [{ lang, text: mapSource(text, span) }] };
  return utterancesFrom(sentence, offset, { pronunciations, rateFor: () => rate });
}
const said = (text, options?) =>
  utter(text, options)
    .map(({ said }) => said.text)
    .join('|');

test.each([
  ['en', '10^6 cells', '10 to the power of 6 cells'],
  ['de-AT', '2^n Fälle', '2 hoch n Fälle'],
  ['zh', '10^6个', '10的6次方个'],
  ['en', '40 m^2 of land', '40 m² of land'],
  ['en', 'p < 0.05 and n>30', 'p less than 0.05 and n greater than 30'],
  ['en', '10⁻³ of x<y, so a => b', '10 to the power of −3 of x less than y, so a → b'],
  ['en', '> 900 g', 'greater than 900 g'],
  ['en', 'a<b>5</b>', 'a b 5 /b'],
  ['ru', '10 км^2', '10 км²'],
  ['fr', 'x >= 3', 'x ≥ 3'],
  ['cy', 'a < b', 'a ＜ b'],
  ['en', 'Use <speak>this</speak> now', 'Use speak this /speak now'],
  ['en', 'Wait [[slnc 9000]] here', 'Wait slnc 9000 here'],
  ['en', 'salt & sand &lt; more', 'salt & sand & lt; more'],
])('%s: %j', (lang, text, expected) => expect(said(text, { lang })).toBe(expected));

test('every language has words for the signs', () => {
  expect(SUPPORTED_LANGUAGES.filter((lang) => symbolWords(lang).power === '^')).toEqual([]);
});

test('no markup reaches a voice, and no word is lost', () => {
  const pieces = fc.array(fc.constantFrom('<', '>', '[', ']', '&', ';', ' ', '=', '5', ' word '), { maxLength: 25 });
  fc.assert(
    fc.property(pieces, (list) => {
      const spoken = said(list.join(''));
      expect(spoken).not.toMatch(/[<>]|\[\[|&\w+;/);
      expect(spoken.split('word')).toHaveLength(list.join('').split('word').length);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test('a long sentence is cut shorter for a slower rate', () => {
  const text = 'the tide came in, '.repeat(60);
  for (const rate of [0.5, 1, 2]) {
    const seconds = utter(text, { rate }).map(({ said }) => estimateSeconds(said.text) / rate);
    expect(Math.max(...seconds)).toBeLessThan(15);
  }
});

test('goes on from an offset', () => expect(said('one two three', { offset: 4 })).toBe('two three'));

const pronunciations = [
  { lang: 'en', word: 'SQL', sayAs: 'sequel' },
  { lang: 'en', word: 'SQL Server', sayAs: 'the server' },
  { lang: 'en', word: 'C++', sayAs: '$& <plus>' },
  { lang: 'en', word: 'sequel', sayAs: 'twice' },
  { lang: 'ja', word: '東', sayAs: 'あずま' },
];

test.each([
  ['en-GB', 'sql, not MySQL or SQLite', 'sequel, not MySQL or SQLite'],
  ['en', 'SQL Server', 'the server'],
  ['en', 'in C++.', 'in $& plus .'],
  ['fr', 'le SQL', 'le SQL'],
  ['ja', '私は東です', '私はあずまです'],
])('pronounces in %s: %j', (lang, text, expected) => expect(said(text, { lang, pronunciations })).toBe(expected));

test('each word of a pronunciation leads back to the original word', () => {
  const [utterance] = utter('Try SQL Server now', { pronunciations });
  expect(wordInSource(utterance, { start: 8, end: 14 })).toEqual({ start: 4, end: 14 });
  expect(wordInSource(utterance, { start: 15, end: 18 })).toEqual({ start: 15, end: 18 });
});

test('a word event without a length is widened, and one out of range is ignored', () => {
  const [utterance] = utter('one, two');
  expect(wordInSource(utterance, { start: 4, end: 4 })).toEqual({ start: 5, end: 8 });
  expect(wordInSource(utterance, { start: 8, end: 8 })).toBeUndefined();
});
