export const isRaised = (element: Element, style: CSSStyleDeclaration): boolean =>
  element.localName === 'sup' || style.verticalAlign === 'super';

const ENDING =
  /^(st|nd|rd|th|e|es|er|ers|re|res|ère|ème|eme|nde|de|ste|me|mes|lle|r|o|a|os|as|º|ª|[йяе]|го|tm|sm|®|™)$/i;
const SYMBOL = '[A-Za-zα-ωм]|[kcmdnµ]m|[ксмд]м|mc|ft|in|mi|yd|[a-dxyz][xyz]|πr|sin|cos|tan|log|mol|kg|Hz';
// A number, a sum in brackets, or a variable, unit or function.
const BASE = new RegExp(
  String.raw`(?:\d|[+−*/=^][^()]*\)|[\d ]-[^()]*\)|\([a-z\d]{1,2}\)|(?:^|[^A-Za-zÀ-ӿ])(?:${SYMBOL}))$`,
);
const LINE_SEGMENT = /(?:^|[^A-Za-z])[A-Z]{2}$/;

/** `plain` is said as it stands, like the ending of "21ˢᵗ". A `note` is a reference, as in "grain²⁸". */
export type RaisedMeaning = 'exponent' | 'cents' | 'plain' | 'note';

/** What raised text is, from the text around it. */
export function meaningOfRaised(before: string, raised: string, after: string): RaisedMeaning {
  const isNumerator = /^(⁄|\/$)/.test(after);
  if (isNumerator || !/\S$/.test(before) || ENDING.test(raised) || /^\d?[+−-]$/.test(raised)) return 'plain';
  if (/[$€£] ?[\d,]+$/.test(before) && /^\d\d$/.test(raised)) return 'cents';
  const isNoteNumber = /^\d{1,3}([,–-] ?\d{1,3})*$/.test(raised);
  const followsYear = /\b(1[5-9]|20)\d\d$/.test(before);
  if (BASE.test(before) && !(isNoteNumber && followsYear)) return 'exponent';
  if (raised === '2' && LINE_SEGMENT.test(before)) return 'exponent';
  return isNoteNumber || /^[a-z]$/.test(raised) ? 'note' : 'plain';
}
