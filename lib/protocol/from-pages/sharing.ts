import * as v from 'valibot';

const shortText = v.pipe(v.string(), v.maxLength(5000));

export const copyShared = v.object({ text: v.string(), html: v.optional(v.string()) });

export const openCard = v.object({
  text: shortText,
  isCut: v.boolean(),
  title: shortText,
  byline: shortText,
  lang: v.optional(shortText),
  dir: v.optional(v.picklist(['ltr', 'rtl'])),
});

export const openShareSettings = v.undefined();
