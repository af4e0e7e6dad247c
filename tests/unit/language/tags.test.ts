import fc from 'fast-check';
import { expect, it } from 'vitest';
import { normalizeTag, primaryLanguage } from '@/lib/core/language/tags';

// prettier-ignore
it.each(Object.entries({
  en_US: 'en-US', 'EN-us': 'en-US', ' fr ': 'fr', 'en_GB.UTF-8': 'en-GB', 'en-UK': 'en-GB', 'en-EN': 'en', 'de, en': 'de',
  'es-419': 'es-419', 'de-CH-1996': 'de-CH', 'en-US-u-ca-gregory': 'en-US', 'en-x-ab': 'en', 'sr-latn-rs': 'sr-Latn-RS',
  no: 'nb', 'no-NO': 'nb-NO', 'no-nn': 'nn', iw: 'he', in: 'id', tl: 'fil', deu: 'de', ger: 'de', cy: 'cy', haw: 'haw',
  cmn: 'zh', 'cmn-Hans-CN': 'zh-Hans-CN', 'zh-cmn-Hant': 'zh-Hant', 'zh-Hant-HK': 'zh-Hant-HK', 'zh-CHT': 'zh-Hant',
  'zh-yue': 'yue', 'yue-HK': 'yue-HK', jp: 'ja', cn: 'zh-CN', tw: 'zh-TW', ua: 'uk', se: 'sv', 'se-NO': 'se-NO', us: 'en-US',
  be: 'be', German: 'de', english: 'en',
}))('reads "%s" as %s', (raw, tag) => {
  expect(normalizeTag(raw)).toBe(tag);
});

it.each([undefined, '', ' ', 'und', 'zxx', 'xx', 'x-default', 'default', '{{lang}}', '123', '-', 'constructor'])(
  'finds no language in %j',
  (raw) => {
    expect(normalizeTag(raw)).toBeUndefined();
  },
);

it('gives a well-formed tag that it leaves alone, or nothing', () => {
  const tagLike = fc.stringMatching(/^[a-zA-Z]{1,3}([-_][a-zA-Z0-9]{0,5}){0,3}$/);
  const property = fc.property(fc.oneof(tagLike, fc.string({ unit: 'binary' })), (raw) => {
    const tag = normalizeTag(raw);
    if (tag === undefined) return;
    expect(() => new Intl.Locale(tag)).not.toThrow();
    expect(normalizeTag(tag)).toBe(tag);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

it('takes the primary language', () => {
  expect(['pt-BR', 'zh_Hant', 'EN', 'fil'].map(primaryLanguage)).toEqual(['pt', 'zh', 'en', 'fil']);
});
