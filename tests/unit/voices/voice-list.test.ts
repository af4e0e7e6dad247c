import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { toVoiceList } from '@/lib/core/voices/voice-list';

const one = (name, lang, more = {}) => toVoiceList([{ name, lang, remote: false, ...more }])[0];

test("every voice in Readium's data gets Readium's rating", async () => {
  const folder = resolve('node_modules/@readium/speech/build');
  const files = readdirSync(folder).filter((name) => /^[a-z]{2,3}-.*\.js$/.test(name));
  const voices = (await Promise.all(files.map((file) => import(`${folder}/${file}`)))).flatMap((data) => data.voices);
  const wrong = voices.flatMap(({ name, altNames = [], language, quality }) =>
    [name, ...altNames].filter((each) => {
      // A name with an edition in brackets has that edition's rating.
      const rating = /^\S+ \([^(]+\)$/.test(each) ? quality.at(-1) : quality[0];
      return one(each, language).quality !== rating.replace('veryHigh', 'premium');
    }),
  );
  expect(voices.length).toBeGreaterThan(600);
  expect(wrong).toEqual([]);
});

test.each([
  ['Bulles', 'en-US', 'novelty'],
  ['Grandma (Deutsch (Deutschland))', 'de-DE', 'robotic'],
  ['Florence', 'fr-FR', 'normal'],
  ['Microsoft Alberto - Italian', 'it-IT', 'normal'],
  ['Daniel (English (United Kingdom))', 'en-GB', 'low'],
  ['Microsoft Daniel - Português (Brasil)', 'pt-BR', 'normal'],
  ['Anna (Erweitert)', 'de-DE', 'normal'],
  ['Tingting（优化音质）', 'zh-CN', 'normal'],
  ['Thomas (premium)', 'fr-FR', 'normal'],
  ['Audrey (de qualité)', 'fr-FR', 'premium'],
  ['Microsoft Newcomer Online (Natural) - Welsh', 'cy-GB', 'premium'],
  ['en_US-amy-medium piper', 'en-US', 'high'],
  ['kal flite', 'en-US', 'low'],
  ['German espeak-ng', 'de', 'robotic'],
])('%s (%s) is %s', (name, lang, quality) => expect(one(name, lang).quality).toBe(quality));

test("Firefox's identifier tells Apple's editions apart, and the best stays", () => {
  const edition = (word) => ({
    name: 'Zoe',
    lang: 'en-US',
    remote: false,
    handle: `urn:moz-tts:osx:com.apple.voice.${word}.en-US.Zoe`,
  });
  expect(toVoiceList(['compact', 'premium', 'enhanced'].map(edition))).toMatchObject([
    { quality: 'premium', handle: edition('premium').handle },
  ]);
});

test('a name that is both local and online counts as online', () => {
  const twins = [false, true].map((remote) => ({ name: 'Twin', lang: 'en_US', remote }));
  expect(toVoiceList(twins)).toMatchObject([{ lang: 'en-US', online: true }]);
});

test('one name in two languages is two voices, whose ids do not depend on the order', () => {
  const reported = ['de-DE', 'fr-FR'].map((lang) => ({ name: 'Eddy', lang, remote: false }));
  const ids = (list) => toVoiceList(list).map(({ id }) => id);
  expect(new Set(ids(reported)).size).toBe(2);
  expect(ids(reported.toReversed())).toEqual(ids(reported).toReversed());
});

test("eSpeak's variants are dropped on Chromium", () => {
  const names = ['German espeak-ng', 'German+Adam espeak-ng', 'Anna+Otto Duo'];
  expect(toVoiceList(names.map((name) => ({ name, lang: 'de', remote: false }))).map(({ name }) => name)).toEqual([
    'German espeak-ng',
    'Anna+Otto Duo',
  ]);
});

test("the system's eSpeak is not offered for what it cannot read", () => {
  expect(one('Japanese espeak-ng', 'ja')).toBeUndefined();
  expect(one('eSpeak Hebrew', 'iw-IL')).toBeUndefined();
  expect(one('Kyoko', 'ja-JP')).toBeDefined();
});

test("Firefox's voices on Linux are local, and eSpeak is known without its name", () => {
  const listed = (...names) =>
    toVoiceList(names.map((name) => ({ name, lang: 'en', remote: true, handle: `urn:moz-tts:speechd:${name}?en` })));
  expect(listed('English (America)', 'English (America)+Adam')).toMatchObject([{ online: false, quality: 'robotic' }]);
  expect(listed('Alan')).toMatchObject([{ online: false, quality: 'normal' }]);
});

test('a voice without a language is kept, and one without a name is not', () => {
  expect(one('Odd', '')).toMatchObject({ lang: 'und' });
  expect(one('', 'en')).toBeUndefined();
});
