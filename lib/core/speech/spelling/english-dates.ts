import { toCardinal, toOrdinal } from 'n2words/en-US';
import {
  expand,
  NUMBER_END,
  NUMBER_START,
  rule,
  STOP,
  textAfter,
  textBefore,
  WORD_END,
  WORD_START,
  type Rule,
} from './rule';
import { YEAR, yearRangeRule } from './years';

// prettier-ignore
const MONTHS = [
  'January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December',
];
const MONTH = `(${MONTHS.join('|')}|(?:Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sept?|Oct|Nov|Dec)(?:${STOP})?)${WORD_END}`;
const DAY = String.raw`(0?[1-9]|[12]\d|3[01])(?:st|nd|rd|th)?`;
const DAYS = `${DAY}(?:[-–]${DAY})?`;
const monthNamed = (name = '') => MONTHS.find((month) => month.startsWith(name.slice(0, 3)));

/** The second half of a year or a time: "oh five", "forty-two". */
const lastTwo = (number: number) => (number < 10 ? 'oh ' : '') + toCardinal(number);

function sayYear(year: number): string {
  if (year % 1000 < 10) return toCardinal(year);
  return `${toCardinal(Math.floor(year / 100))} ${year % 100 ? lastTwo(year % 100) : 'hundred'}`;
}

const BEFORE_YEAR = new RegExp(
  String.raw`(?:\b(?:in|since|until|till|during|year|circa|early|late|mid|the|an?|its|his|her|their|${MONTHS.join('|')})[ -]|(?:st|nd|rd|th), |© ?)$`,
  'i',
);
const BEFORE_COUNT = /\b(?:about|over|under|than|nearly|almost|some|least|most|only|just|all|number|page|port) $/i;
const COUNTED =
  /^ ?%|^ by \d|^ (?:people|men|women|children|feet|times|points|votes|words|pages|miles|years|days|hours)\b/;
const PLURAL = /^ (?!(?:[a-z]{0,2}[aiu]|[a-z]+[su]|mark|say|see|show|doe)s\b)[a-z]{2,}s\b/;

/** "1500 soldiers" is a count, and "in 1500 soldiers wore" a year. The comma makes eSpeak read a count. */
function sayYearOrCount(match: RegExpExecArray): string {
  const [number, before] = [match[0], textBefore(match)];
  const after = textAfter(match);
  // Recent years describe plurals too: "2024 elections".
  const mayCountAnything = +number < 1950 || +number % 100 === 0;
  const seemsCount = BEFORE_COUNT.test(before) || COUNTED.test(after) || (mayCountAnything && PLURAL.test(after));
  const isCount = seemsCount && !BEFORE_YEAR.test(before);
  return isCount ? `${number[0]},${number.slice(1)}` : sayYear(+number);
}

function sayTime(hour: number, minute: number, half?: string): string {
  const suffix = half ? ` ${half.toUpperCase()}-M` : '';
  if (minute) return `${toCardinal(hour || 12)} ${lastTwo(minute)}${suffix || (hour ? '' : ' A-M')}`;
  if (half) return toCardinal(hour) + suffix;
  if (hour % 24 === 0) return 'midnight';
  return hour > 12 ? sayTime(hour - 12, 0, 'p') : `${toCardinal(hour)} o'clock`;
}

const HALF_OF_DAY = String.raw` ?([apAP])(?:\. ?[mM](?:${STOP})?|[mM])${WORD_END}`;

export const englishTimeRules = (): Rule[] => [
  rule(String.raw`(?<=\d:\d\d|\d ?[apAP]\.?[mM]\.?) ?[-–] ?(?=\d\d?(?::\d\d| ?[apAP]\.?[mM]))`, ' to '),
  rule(String.raw`(?<=${NUMBER_START}\d\d?)[-–](?=\d\d?(?:[:.]\d\d)?${HALF_OF_DAY})`, ' to '),
  rule(String.raw`(?<=(?:ratio|scale|odds)(?: of| is| was)? \d+):(?=\d)|(?<=\d):(?=\d+ (?:ratio|scale))`, ' to '),
  rule(String.raw`${NUMBER_START}(0?[1-9]|1[0-2])(?:[:.]([0-5]\d))?${HALF_OF_DAY}`, ([, hour, minute = 0, half]) =>
    sayTime(+hour!, +minute, half),
  ),
  rule(
    String.raw`${NUMBER_START}([01]?\d|2[0-4]):([0-5]\d)(?::([0-5]\d))?(?: o['’]clock)?${NUMBER_END}`,
    ([, hour, minute, second = 0]) =>
      sayTime(+hour!, +minute!) + (+second ? ` and ${toCardinal(+second)} second${+second > 1 ? 's' : ''}` : ''),
  ),
  rule(String.raw`(?<=${NUMBER_START}\d+):(?=\d${NUMBER_END})`, ' to '),
];

/** `isDayFirst`: whether 3/4/2025 is in April, as it is outside the United States. */
export function englishDateRules(isDayFirst: boolean): Rule[] {
  const days = (from = '', to?: string, the = '') => toOrdinal(+from) + (to ? ` to ${the}${toOrdinal(+to)}` : '');
  const the = (match: RegExpExecArray) => (/\bthe $/i.test(textBefore(match)) ? '' : 'the ');

  function sayDate(match: RegExpExecArray, year = '', month = '', day = ''): string | undefined {
    const name = MONTHS[+month - 1];
    if (!name || +day < 1 || +day > 31) return undefined;
    const date = isDayFirst ? `${the(match)}${days(day)} of ${name}` : `${name} ${days(day)}`;
    return `${date}, ${year.length > 2 ? sayYear(+year) : lastTwo(+year)}`;
  }

  return [
    expand(
      'Mon=Monday; Tue,Tues=Tuesday; Wed=Wednesday; Thu,Thur,Thurs=Thursday; Fri=Friday; Sat=Saturday; Sun=Sunday',
      String.raw`\.?(?=,? (?:${DAY} )?${MONTH})`,
    ),
    rule(String.raw`${NUMBER_START}(${YEAR})([-/])(\d\d)\2(\d\d)${NUMBER_END}`, (match) =>
      sayDate(match, match[1], match[3], match[4]),
    ),
    rule(String.raw`${NUMBER_START}(\d\d?)([-/.])(\d\d?)\2(${YEAR}|(?<=/)\d\d)${NUMBER_END}`, (match) => {
      const [, first = '', mark, second = '', year] = match;
      const startsWithDay = +first > 12 || ((isDayFirst || mark === '.') && +second <= 12);
      return startsWithDay ? sayDate(match, year, second, first) : sayDate(match, year, first, second);
    }),
    rule(
      String.raw`${NUMBER_START}${DAYS} (?:of )?${MONTH}(?! \d\d?${NUMBER_END})`,
      (match) => `${the(match)}${days(match[1], match[2], 'the ')} of ${monthNamed(match[3])}`,
    ),
    rule(
      `${WORD_START}${MONTH} ${DAYS}${NUMBER_END}`,
      ([, month, from, to]) => `${monthNamed(month)} ${days(from, to)}`,
    ),
    rule(`${WORD_START}${MONTH}(?= ${YEAR})`, ([, month]) => monthNamed(month)),
    yearRangeRule('to'),
    rule(String.raw`(?:${NUMBER_START}(${YEAR})|['’]?${NUMBER_START}([2-9]0))(?<=0)['’]?s${WORD_END}`, (match) => {
      const [found, year, decade] = match;
      // "30s" may be seconds.
      if (
        decade &&
        !/^['’]/.test(found) &&
        !/\b(the|his|her|their|my|your|our|early|late|mid|and)[ -]$/i.test(textBefore(match))
      )
        return undefined;
      return `${year ? sayYear(+year) : toCardinal(+decade!)}s`.replace(/ys$/, 'ies');
    }),
  ];
}

/** Comes after money and units, which take the numbers that are theirs. */
export const englishYearRule = (): Rule =>
  rule(
    String.raw`${NUMBER_START}(?<!\d-|#)(?:${YEAR}|(?<=\b(?:[Ii]n|since|until|year) )10\d\d)${NUMBER_END}(?!-\d)`,
    sayYearOrCount,
  );
