const RIGHT_TO_LEFT = /[\u0590-\u065f\u066a-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/g;

/** A class of the characters of scripts that leave no space between words: Thai, Chinese and Japanese. */
export const UNSPACED =
  '[\\u0e01-\\u0e5b\\u2e80-\\u2fdf\\u3001-\\u30ff\\u3400-\\u9fff\\uf900-\\ufaff\\ufe10-\\ufe4f\\uff01-\\uff9f]';

export const rightToLeftCount = (text: string): number => text.match(RIGHT_TO_LEFT)?.length ?? 0;

export function isMostlyRightToLeft(text: string): boolean {
  const count = rightToLeftCount(text);
  return count > 0 && count > 0.4 * (text.match(/\p{L}/gu)?.length ?? 0);
}

const CLOSERS = `["'”’“»«)\\]」』）]*`;
export const SENTENCE_END = `[.!?…。！？؟۔।]${CLOSERS}`;
const ENDS_SENTENCE = new RegExp(`${SENTENCE_END}(?:\\s?\\[[\\d,–\\s-]+\\])?$`);

export const endsSentence = (text: string): boolean => ENDS_SENTENCE.test(text.slice(-30));
export const startsInLowerCase = (text: string): boolean => /^[("“‘]?\p{Ll}(?![.)]\s)/u.test(text);
