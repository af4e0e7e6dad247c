import { replaceMapped, type MappedText } from '@/lib/core/text/mapped-text';
import { symbolWords } from './symbol-words';

const SQUARE_OR_CUBIC_UNIT = /(?<=\b(?:[kcmd]?m|ft|in|yd|mi)|м)\^([23])(?!\d)/g;
const EXPONENT = /(?<=[^\s^[])\^([-−+]?[\da-zA-Z]+(?:[.,]\d+)?|(?=\())/g;
const RAISED_DIGITS = /(?<=\d)⁻?[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹⁄])/g;
const ARROW = /(?<![-=<])[-=]>(?!>)/g;
// Between spaces, before a number, or between two variables.
const COMPARISON =
  /(?<= )[<>]=?(?= )|(?<![-=<>])[<>]=?(?= ?[-−$€£.]?\d)(?<!<\/?[a-z\d]+>)|(?<=(?:^|[ (])[a-z])[<>]=?(?=[a-z](?![\w>]))/g;
// The exponent comes before the word for "power" in these languages.
const POWER_AROUND: Record<string, [string, string]> = { zh: ['的', '次方'], ja: ['の', '乗'], ko: ['의 ', '제곱'] };

function sayExponents(mapped: MappedText, language: string): MappedText {
  const [before, after] = POWER_AROUND[language] ?? [` ${symbolWords(language).power} `, ''];
  const plain = replaceMapped(mapped, RAISED_DIGITS, ([digits]) => `^${digits.normalize('NFKC')}`);
  const units = replaceMapped(plain, SQUARE_OR_CUBIC_UNIT, ([, power]) => (power === '2' ? '²' : '³'));
  return replaceMapped(units, EXPONENT, ([, exponent]) => before + exponent + after);
}

function sayComparisons(mapped: MappedText, language: string): MappedText {
  const { less, greater } = symbolWords(language);
  return replaceMapped(replaceMapped(mapped, ARROW, ' → '), COMPARISON, ([sign]) => {
    if (sign.length > 1) return sign === '<=' ? '≤' : '≥';
    return ` ${sign === '<' ? less : greater} `;
  });
}

/**
 * No engine may find a command in the text: Windows and Google voices parse angle brackets and entities as XML,
 * Apple's voices and eSpeak obey [[…]], and others obey \pause=…\ and the like.
 */
function disarmMarkup(mapped: MappedText): MappedText {
  let text = replaceMapped(mapped, /[<>]+/g, ' ');
  text = replaceMapped(text, /&(?=#?\w+;)/g, '& ');
  text = replaceMapped(text, /\[{2,}|\]{2,}/g, ' ');
  return replaceMapped(text, /\\(?=[!\w]+[=\\]|!)/g, '\\ ');
}

/** Puts signs that voices skip or misread into words of the language. */
export function saySymbols(mapped: MappedText, primaryLanguage: string): MappedText {
  if (!/[<>^&[\]\\⁰¹²³⁴-⁹]/.test(mapped.text)) return mapped;
  const said = disarmMarkup(sayComparisons(sayExponents(mapped, primaryLanguage), primaryLanguage));
  return replaceMapped(said, /(?<= ) +/g, '');
}
