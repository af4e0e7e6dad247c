import { NUMBER_END, NUMBER_START, rule, textBefore, WORD_END, type Rule } from './rule';

const HOUR = String.raw`([01]?\d|2[0-4])`;
const MINUTE = String.raw`([0-5]\d)`;

export interface TimeWords {
  /** A pattern for the word that may follow a time and shows that it is one, such as "Uhr". */
  mark: string;
  /** A pattern for what stands between the hour and the minutes besides a colon, such as the "h" of "8h30". */
  divider?: string;
  /** A pattern for the words before which "8.30" is a time too. */
  at?: string;
  to: string;
  say: (hour: number, minute: number, before: string) => string;
}

/** Times of the 24-hour clock, alone and as the two ends of a range. */
export function timeRules({ mark, divider, at, to, say }: TimeWords): Rule[] {
  const clock = String.raw`\d\d?[:.h]\d\d`;
  const sayTime: Rule[1] = (match) => say(+match[1]!, +(match[2] ?? 0), textBefore(match));
  const marked = `(?: ?(?:${mark})${WORD_END})`;
  return [
    rule(
      String.raw`(?<=\d[:h]\d\d|\dh) ?[-–—] ?(?=${clock}|\d\d?h)|(?<=${clock}) ?[-–] ?(?=${clock}${marked})`,
      ` ${to} `,
    ),
    rule(`${NUMBER_START}${HOUR}:${MINUTE}(?:${marked}|${NUMBER_END})`, sayTime),
    rule(String.raw`${NUMBER_START}${HOUR}\.${MINUTE}(?:${marked}|(?= ${to} ${clock}${marked}))`, sayTime),
    ...(at ? [rule(String.raw`(?<=(?:^| )(?:${at}) )${HOUR}\.${MINUTE}${NUMBER_END}`, sayTime)] : []),
    ...(divider ? [rule(`${NUMBER_START}${HOUR}(?:${divider})(?: ?${MINUTE}(?: ?min)?)?${WORD_END}`, sayTime)] : []),
  ];
}
