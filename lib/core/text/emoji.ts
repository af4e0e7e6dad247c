/** True of every emoji. Ask this before a pattern with `\p{RGI_Emoji}`, which takes tens of milliseconds to compile. */
export const mayHoldEmoji = (text: string): boolean => /\p{Emoji_Presentation}|\ufe0f/u.test(text);
