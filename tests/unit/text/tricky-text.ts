import fc from 'fast-check';

// prettier-ignore
const FRAGMENTS = [
  'the train was late', 'je ne sais pas', 'iPhone', 'Dr.', '3.14', 'привет', '東京', 'です', 'ｶﾞ', '한', '\u1112\u1161', 'น้ำ', 'ำ',
  'क्षि', 'سلام', '\u0600', 'שלום', 'α', 'λόγος', '𠮷', '\ud83d', '\u0301', '\u200d', '\u200c', '\ufe0f', '👩‍👩‍👧', '🏽', '🇩🇪', 'ℹ',
  ' ', ' ', ' ', '. ', '? ', '。', ', ', '\n', '\n\n', '\r\n', '«', '»', '“', '"', '(', '\u00a0',
];

/** Mixed scripts, with marks, joiners and half surrogates wherever they can hurt. */
export const trickyText = fc
  .array(
    fc.oneof({ arbitrary: fc.constantFrom(...FRAGMENTS), weight: 9 }, fc.string({ unit: 'binary', maxLength: 3 })),
    { maxLength: 30, size: 'max' },
  )
  .map((parts) => parts.join(''));

const graphemes = new Intl.Segmenter();

export const graphemeStarts = (text) => Array.from(graphemes.segment(text), ({ index }) => index);
