import { toCardinal, toOrdinal } from 'n2words/en-US';
import { englishDateRules, englishTimeRules, englishYearRule } from './english-dates';
import { describesNextWord, englishUnitRules } from './english-units';
import { moneyRules } from './money';
import {
  CAPITAL,
  expand,
  NUMBER_END,
  NUMBER_START,
  rule,
  STOP,
  textBefore,
  WORD_END,
  WORD_START,
  type Rule,
} from './rule';

const NAME = `[${CAPITAL}]`;
/** "Elm St." and "5th St.", but not "In St. Louis", where the capital only opens the sentence. */
const AFTER_STREET_NAME = String.raw`(?<=(?:[^.] ${NAME}[a-z]+|\d(?:st|nd|rd|th)) )`;

const abbreviationRules = (): Rule[] => [
  expand(
    'St=Street; Dr=Drive',
    `(?:${STOP})?${WORD_END}(?!\\.? ${NAME})`,
    `(?<=(?:${NAME}[a-z]+|\\d(?:st|nd|rd|th)) )`,
  ),
  expand('Ave=Avenue; Blvd=Boulevard; Rd=Road; Ln=Lane; Hwy=Highway', `(?:${STOP})?${WORD_END}`, AFTER_STREET_NAME),
  expand(
    `Mr=Mister; Mrs=Missus; Ms=Miz; Dr=Doctor; Drs=Doctors; Prof=Professor; St=Saint; Mt=Mount; Lt=Lieutenant;
      Sgt=Sergeant; Capt=Captain; Cmdr=Commander`,
    `\\.?(?= ${NAME})`,
  ),
  expand(
    `Gen=General; Col=Colonel; Maj=Major; Adm=Admiral; Gov=Governor; Sen=Senator; Rep=Representative; Pres=President;
      Rev=Reverend; Fr=Father; Hon=Honorable; Ft=Fort; Det=Detective; Insp=Inspector; Supt=Superintendent`,
    `\\.(?= ${NAME})`,
  ),
  expand(
    `No,no=number; Nos,nos=numbers; Fig,fig=figure; Figs,figs=figures; p=page; pp=pages; Vol,vol=volume; Ch,ch,Chap=chapter;
      Sec=section; Art=article; Eq,eq=equation; c,ca=circa; Tel,tel=telephone; ext=extension; Apt,apt=apartment`,
    String.raw`\.(?= \d)`,
    String.raw`(?<![\w.])(?<!\d )`,
  ),
  expand(
    `e.g,E.g=for example; i.e,I.e=that is; etc=et cetera; cf,Cf=compare; et al=and others; approx,Approx=approximately;
      Inc=Incorporated; Corp=Corporation; Co=Company; Bros=Brothers; Dept,dept=department; Univ=University;
      govt=government; Ph.D=P-H-D; a.k.a=also known as`,
    STOP,
  ),
  expand('vs=versus; Jr=Junior; Sr=Senior; Ltd=Limited', `(?:${STOP})?${WORD_END}`),
  expand('v=versus', `\\.(?= ${NAME})`, '(?<= )'),
  expand('w/o=without; w/=with', '(?= )', '(?<=^| )'),
  // eSpeak takes these for the words "ad" and "a".
  rule(String.raw`(?<=\d )AD${WORD_END}|${WORD_START}AD(?= \d)`, 'A-D'),
  rule(String.raw`(?<=^|[ (])A\. (?=${NAME})`, 'A-'),
];

const ROMAN = '(?=[IVX])(X{0,3})(IX|IV|V?I{0,3})';
const romanValue = (tens = '', ones = '') =>
  tens.length * 10 + ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'].indexOf(ones);
const NUMBERED =
  'War|[Cc]hapter|[Pp]art|[Bb]ook|[Vv]olume|Act|[Ss]cene|[Pp]hase|[Ss]tage|[Tt]ype|Class|Title|Article|Section|Episode';
const RULERS = `Henry|Edward|George|Charles|James|William|Richard|Elizabeth|Mary|Louis|Philip|Frederick|Napoleon|Peter|Catherine|\
Alexander|Nicholas|Ivan|Paul|John|Leo|Pius|Benedict|Gregory|Ferdinand|Francis|Wilhelm|Ramesses|Constantine`;

function sayFraction(match: RegExpExecArray): string | undefined {
  const [top, bottom] = [+match[2]!, +match[3]!];
  if (top === 24 && bottom === 7) return 'twenty-four seven';
  if (top === 9 && bottom === 11) return 'nine eleven';
  if (top > bottom || /\b(on|by|until|since) $/i.test(textBefore(match))) return undefined;
  if (top === bottom || ![2, 3, 4, 5, 6, 8, 16].includes(bottom)) return `${match[1] ?? ''}${top} out of ${bottom}`;
  const part = bottom === 2 ? 'half' : bottom === 4 ? 'quarter' : toOrdinal(bottom);
  const count = match[1] && top === 1 ? (bottom === 8 ? 'an' : 'a') : toCardinal(top);
  return `${match[1] ? `${match[1]}and ` : ''}${count} ${part}${top > 1 ? 's' : ''}`;
}

const DECIMAL = String.raw`\d+(?:,\d{3})*(?:\.\d+)?`;
const digitByDigit = (digits: string) => [...digits].map((digit) => toCardinal(+digit)).join(' ');

const numberRules = (): Rule[] => [
  rule(String.raw`(?<![\w-])(?:\(\d{3}\) |(?:1-)?\d{3}-)\d{3}-\d{4}(?![\w-])`, ([phone]) =>
    phone.match(/\d+/g)!.map(digitByDigit).join(', '),
  ),
  rule(String.raw`${NUMBER_START}(\d+ )?([1-9]\d?)[/⁄]([1-9]\d?|100)${NUMBER_END}`, sayFraction),
  rule(String.raw`(?<=\d) ?(?=[¼½¾⅓⅔])(.)`, ([, fraction]) => ` and ${fraction}`),
  // A hyphen between falling numbers is a score or a code, and one of several is no range.
  rule(String.raw`${NUMBER_START}(?<![-–])(${DECIMAL})(%?)([-–])(?=(${DECIMAL})(?![\d–-]))`, (match) => {
    const [, from = '', percent, dash, to = ''] = match;
    const valueOf = (number: string) => +number.replaceAll(',', '');
    const isCode = /^0\d/.test(from) || /^0\d/.test(to) || (from.length === 3 && to.length === 4 && !to.endsWith('0'));
    return dash === '–' || (!isCode && (valueOf(from) < valueOf(to) || from.length < 3))
      ? `${from}${percent} to `
      : undefined;
  }),
  rule(String.raw`(?<=^|[ (])#(?=\d+${NUMBER_END})`, 'number '),
  rule(String.raw`(?<=^|[ (])[~≈] ?(?=[$€£]?\d)`, 'about '),
  rule(String.raw`(?<=${NUMBER_START}[1-9]\d*)x(?=\d+${NUMBER_END})`, ' by '),
  rule(String.raw`(?<=${NUMBER_START}[\d.]+)x${WORD_END}`, ' times'),
  rule(`(?<=${WORD_START}(?:${NUMBERED}) )${ROMAN}${WORD_END}(?!['’][a-z]{2}|['’][md])`, (match) =>
    // "the part I like".
    match[0] === 'I' && /\b[a-z]+ $/.test(textBefore(match)) ? undefined : toCardinal(romanValue(match[1], match[2])),
  ),
  rule(
    `(?<=${WORD_START}(?:${RULERS}|(?:King|Queen|Pope|Emperor|Tsar) ${NAME}[a-z]+) )${ROMAN}${WORD_END}`,
    (match) => {
      // "Mary I think", and the initial of "John V. Smith".
      const isOther = match[0].length === 1 && /^(\. [A-Z]|['’][mdlv])/.test(match.input.slice(match.index + 1));
      const isPronoun =
        match[0] === 'I' &&
        /^ (?!of |was |and |in |had |died |[a-z]+ed )[a-z]/.test(match.input.slice(match.index + 1));
      return isOther || isPronoun ? undefined : `the ${toOrdinal(romanValue(match[1], match[2]))}`;
    },
  ),
];

export const englishRules = (lang: string): Rule[] => [
  ...moneyRules({
    language: 'en',
    currencies: `$=dollar|dollars/cent|cents; USD=US dollar|US dollars/cent|cents; EUR=euro|euros/cent|cents;
      GBP=pound|pounds/penny|pence; JPY=yen; CNY=yuan; INR=rupee|rupees/paisa|paise; RUB=ruble|rubles; KRW=won;
      CAD=Canadian dollar|Canadian dollars/cent|cents; AUD=Australian dollar|Australian dollars/cent|cents`,
    scales: `k,K,thousand=thousand; m,M,mn,MM,million,Million=million; b,B,bn,billion,Billion=billion;
      T,tn,trillion,Trillion=trillion; lakh=lakh; crore=crore`,
    and: ' and ',
    namesHundredths: true,
    to: 'to',
    describes: describesNextWord,
  }),
  ...englishTimeRules(),
  ...englishDateRules(/-(?!US|CA|PH)[A-Z]{2}\b/.test(lang)),
  ...abbreviationRules(),
  ...numberRules(),
  ...englishUnitRules(),
  englishYearRule(),
];
