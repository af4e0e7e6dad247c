// Social networks have no bold or italics, so people paste look-alike signs, which voices spell out or skip.
import { replaceMapped, type MappedText } from './mapped-text';

const MAY_BE_STYLED = /[\u0332\u0333\u0336\u1d00-\u1d22\u24b6-\u24e9\uff21-\uff5a\ud835\ud83c]/;
/** The mathematical alphabets, with the letters that Unicode had placed elsewhere before: ℎ, ℝ. */
const MATHEMATICAL =
  /[\u{1d400}-\u{1d7ff}]|(?<=[\u{1d400}-\u{1d7ff}][ℂ-ℴ]*)[ℂℊ-ℎℐ-ℒℕℙ-ℝℤℨℬℭℯ-ℱℳℴ]|[ℂℊ-ℎℐ-ℒℕℙ-ℝℤℨℬℭℯ-ℱℳℴ](?=[ℂ-ℴ]*[\u{1d400}-\u{1d7ff}])/gu;
const CIRCLED_OR_WIDE = /[Ⓐ-ⓩＡ-Ｚａ-ｚ]/g;
/** Three alphabets, 32 code points apart. One such letter alone is an emoji: 🅿. */
const BOXED = String.raw`[\u{1f130}-\u{1f149}\u{1f150}-\u{1f169}\u{1f170}-\u{1f189}]\ufe0f?`;
const SMALL_CAPITALS = 'ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘǫʀꜱᴛᴜᴠᴡxʏᴢ';
const LINES_ON_LETTERS = /[\u0332\u0333\u0336]/g;

const letterAt = (index: number) => String.fromCharCode(0x61 + index);
const compatible = ([sign]: RegExpExecArray) => sign.normalize('NFKC');

export function unstyleLetters(mapped: MappedText): MappedText {
  if (!MAY_BE_STYLED.test(mapped.text)) return mapped;
  let text = replaceMapped(replaceMapped(mapped, MATHEMATICAL, compatible), CIRCLED_OR_WIDE, compatible);
  text = replaceMapped(text, new RegExp(`(?<=${BOXED} ?)${BOXED}|${BOXED}(?= ?${BOXED})`, 'gu'), ([sign]) =>
    letterAt((sign.codePointAt(0)! - 0x1f130) % 32),
  );
  // Phonetic script has some of the small capitals too, but not these.
  if (/[ᴀᴄᴅᴇᴋᴍᴏᴘᴛᴜ]/.test(text.text)) {
    text = replaceMapped(text, new RegExp(`[${SMALL_CAPITALS}]`, 'g'), ([sign]) =>
      letterAt(SMALL_CAPITALS.indexOf(sign)),
    );
  }
  return replaceMapped(text, LINES_ON_LETTERS, '');
}
