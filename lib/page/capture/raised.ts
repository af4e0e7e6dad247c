export function isRaised(element: Element, style: CSSStyleDeclaration): boolean {
  const name = element.localName;
  if (name === 'sup' || style.verticalAlign === 'super') return true;
  return !!element.previousElementSibling && element.parentElement?.localName === 'msup';
}

const ENDING =
  /^(st|nd|rd|th|e|es|er|ers|re|res|ère|ème|eme|nde|de|ste|me|mes|lle|r|o|a|os|as|º|ª|[йяе]|го|tm|sm|®|™)$/i;
// A number, a bracket, a variable or unit of one or two letters, or a function.
const BASE =
  /(?:[\d)]|(?:^|[^A-Za-zÀ-ӿ])(?:[A-Za-zα-ω]|[kcmdnµ]m|mc|ft|in|mi|yd|[a-dxyz][xyz]|πr|sin|cos|tan|log|mol|kg|Hz))$/;

/** What raised text is, from the text before it: "10⁶", "21ˢᵗ", or a note's number as in "grain²⁸". */
export function meaningOfRaised(before: string, raised: string): 'exponent' | 'ending' | 'note' {
  if (!/\S$/.test(before) || ENDING.test(raised) || /^\d?[+−-]$/.test(raised)) return 'ending';
  const isNoteNumber = /^\d{1,3}([,–-] ?\d{1,3})*$/.test(raised);
  const followsYear = /\b(1[5-9]|20)\d\d$/.test(before);
  if (BASE.test(before) && !(isNoteNumber && followsYear)) return 'exponent';
  return isNoteNumber || /^[a-z]$/.test(raised) ? 'note' : 'ending';
}
