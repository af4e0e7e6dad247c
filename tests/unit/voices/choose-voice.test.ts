import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chooseVoice, rankVoices } from '@/lib/core/voices/choose-voice';
import { toVoiceList } from '@/lib/core/voices/voice-list';

/** Each entry is `name|lang`, with `|online` or `|default` after it. */
const system = (...entries) =>
  toVoiceList(
    entries.map((entry) => {
      const [name, lang, flag] = entry.split('|');
      return { name, lang, remote: flag === 'online', isDefault: flag === 'default' };
    }),
  );
const builtin = (lang) => ({
  id: `builtin:${lang}`,
  engine: 'builtin',
  name: `Built-in ${lang}`,
  lang,
  online: false,
  quality: 'robotic',
  isDefault: false,
});
const prefer = (change = {}) => ({ chosen: {}, allowOnline: false, userLangs: [], ...change });
const choose = (voices, lang, change?) => chooseVoice(voices, lang, prefer(change));
const pick = (voices, lang, change?) => choose(voices, lang, change).voice?.name;

describe('quality', () => {
  test('passes over the novelty and robotic voices that macOS lists first', () => {
    const voices = system('Albert|en-US|default', 'Eddy (English (United States))|en-US', 'Daniel|en-GB');
    expect(pick(voices, 'en-US')).toBe('Daniel');
  });

  test('puts the built-in voice below decent voices and above the rest', () => {
    const voices = [...system('Zarvox|en-US', 'English (America) espeak-ng|en-US', 'Karen|en-AU'), builtin('en-US')];
    expect(rankVoices(voices, 'en-US', prefer()).map(({ name }) => name)).toEqual([
      'Karen',
      'Built-in en-US',
      'English (America) espeak-ng',
      'Zarvox',
    ]);
  });

  test('takes a voice of an unknown name for a decent one', () => {
    expect(pick([builtin('de'), ...system('Acme 3|de-DE')], 'de')).toBe('Acme 3');
  });

  test("goes by quality, then by the system's default", () => {
    expect(pick(system('Samantha|en-US|default', 'Ava (Premium)|en-US'), 'en-US')).toBe('Ava (Premium)');
    expect(pick(system('Aaron|en-US', 'Samantha|en-US|default'), 'en-US')).toBe('Samantha');
  });

  test("leaves children's and dialects' voices for last", () => {
    expect(pick(system('Joelle|en-US', 'Samantha|en-US'), 'en-US')).toBe('Samantha');
    expect(pick(system('Xiaobei|zh-CN-liaoning', 'Xiaoxiao|zh-CN'), 'zh-CN')).toBe('Xiaoxiao');
  });
});

describe('region', () => {
  const english = system('Ava (Premium)|en-US', 'Daniel|en-GB', 'Rishi|en-IN');
  test.each([
    ['en-GB', [], 'Daniel'],
    ['EN_gb', ['en-US'], 'Daniel'],
    ['en', ['de', 'en-IN'], 'Rishi'],
    ['en', ['de'], 'Ava (Premium)'],
    ['en-NZ', [], 'Daniel'],
    ['en-CA', [], 'Ava (Premium)'],
  ])('%s for a user of %j is read by %s', (lang, userLangs, name) => {
    expect(pick(english, lang, { userLangs })).toBe(name);
  });

  test('stays on its side of the Atlantic', () => {
    expect(pick(system('Mónica|es-ES', 'Paulina|es-MX'), 'es-AR')).toBe('Paulina');
    expect(pick(system('Luciana|pt-BR', 'Joana|pt-PT'), 'pt-AO')).toBe('Joana');
  });

  test('without one, equals go by where the language is most at home', () => {
    expect(pick(system('Amélie|fr-CA', 'Thomas|fr-FR'), 'fr')).toBe('Thomas');
  });
});

describe('Chinese', () => {
  const voices = system('Sinji (Premium)|zh-HK', 'Meijia|zh-TW', 'Tingting|zh-CN');
  test.each([
    ['zh', 'Tingting'],
    ['cmn', 'Tingting'],
    ['zh-Hans', 'Tingting'],
    ['zh-Hant', 'Meijia'],
    ['zh-Hant-HK', 'Sinji (Premium)'],
    ['yue', 'Sinji (Premium)'],
  ])('%s is read by %s', (lang, name) => expect(pick(voices, lang)).toBe(name));

  test.each(['zh', 'zh-CN', 'zh-Hant', 'zh-TW', 'zh-Hans-HK'])('%s never gets Cantonese', (lang) => {
    const cantonese = system('Sinji|zh-HK', 'A|yue-CN', 'B|zh-yue', 'Chinese (Cantonese)|zh', 'C|zh_HK_#Hant|online');
    expect(choose(cantonese, lang, { userLangs: ['zh-HK'] })).toEqual({});
  });

  test('Hong Kong text makes do with Mandarin', () => {
    expect(pick(system('Tingting|zh-CN', 'Meijia|zh-TW'), 'zh-HK')).toBe('Meijia');
  });
});

describe("the user's choice", () => {
  const voices = system('Ava (Premium)|en-US', 'Zarvox|en-US', 'Daniel|en-GB', 'Google Deutsch|de-DE|online');
  const idOf = (name) => voices.find((voice) => voice.name === name).id;

  test.each(['Zarvox', 'Google Deutsch'])('stands against region, quality and language: %s', (name) => {
    expect(pick(voices, 'en-GB', { chosen: { en: idOf(name) } })).toBe(name);
  });

  test('falls back when it is missing, and says so', () => {
    expect(choose(voices, 'en-GB', { chosen: { en: 'system:en-GB:Gone' } })).toMatchObject({
      voice: { name: 'Daniel' },
      chosenIsMissing: true,
    });
  });

  test('falls back when it has failed, which is not being missing', () => {
    const choice = choose(voices, 'en-US', { chosen: { en: idOf('Zarvox') }, excluded: new Set([idOf('Zarvox')]) });
    expect(choice).toEqual({ voice: voices[0] });
  });
});

describe('online voices', () => {
  const natural = 'Microsoft Katja Online (Natural) - German (Germany)';
  const offer = (voices, change?) => choose(voices, 'de', change).onlineOffer?.name;

  test('are offered when they are the only ones, or far better', () => {
    expect(choose(system('Google Deutsch|de-DE|online'), 'de')).toEqual({ onlineOffer: expect.anything() });
    expect(offer([builtin('de'), ...system('Google Deutsch|de-DE|online')])).toBe('Google Deutsch');
    expect(offer(system('Microsoft Hedda - German|de-DE', `${natural}|de-DE|online`))).toBe(natural);
  });

  test('are not offered for a small gain, or once they are allowed', () => {
    expect(offer(system('Microsoft Hedda - German|de-DE', 'Google Deutsch|de-DE|online'))).toBeUndefined();
    expect(offer(system('Google Deutsch|de-DE|online'), { allowOnline: true })).toBeUndefined();
  });

  test('when allowed, win only by being better', () => {
    const allow = { allowOnline: true };
    expect(pick(system('Anna|de-DE', `${natural}|de-DE|online`), 'de', allow)).toBe(natural);
    expect(pick(system(`${natural}|de-DE|online`, 'Anna (Premium)|de-DE'), 'de', allow)).toBe('Anna (Premium)');
  });
});

describe('close relatives', () => {
  test.each([
    ['nn', 'Nora|no-NO'],
    ['ms', 'Damayanti|id-ID'],
    ['id', 'Amira|ms-MY'],
  ])('%s is read by %s, and says so', (lang, entry) => {
    const voices = system(entry);
    expect(choose([builtin('ms'), builtin('id'), ...voices], lang)).toEqual({ voice: voices[0], isRelative: true });
  });

  test("yield to the language's own voice", () => {
    expect(pick(system('Damayanti (Enhanced)|id-ID', 'Amira|ms-MY'), 'ms')).toBe('Amira');
    expect(pick([builtin('id'), builtin('ms')], 'ms')).toBe('Built-in ms');
  });

  test.each(['uk', 'ja', '', 'nonsense'])('nothing stands in for "%s"', (lang) => {
    expect(choose(system('Samantha|en-US|default', 'Milena|ru-RU', 'Tingting|zh-CN'), lang)).toEqual({});
  });
});

test('whatever the list, the choice is a local, working voice of the language if there is one', () => {
  const names = ['Albert', 'Eddy', 'Anna', 'Anna (Premium)', 'Google', 'eSpeak', 'Acme'];
  const tags = fc.constantFrom('en-US', 'en-GB', 'en', 'de-DE', 'de_AT', 'fr');
  const lists = fc.array(fc.record({ name: fc.constantFrom(...names), lang: tags, remote: fc.boolean() }));
  fc.assert(
    fc.property(lists, tags, fc.nat(3), (reported, lang, failures) => {
      const voices = toVoiceList(reported);
      const excluded = new Set(voices.slice(0, failures).map(({ id }) => id));
      const usable = voices.filter((v) => v.lang.startsWith(lang.slice(0, 2)) && !v.online && !excluded.has(v.id));
      const decent = usable.filter(({ quality }) => quality !== 'novelty' && quality !== 'robotic');
      const { voice } = choose(voices, lang, { excluded });
      expect([decent, usable, [undefined]].find((list) => list.length)).toContain(voice);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('an installed natural voice reads before a system voice of the very region, but not before the user’s choice', () => {
  const system = {
    id: 'system:en-GB:Serena',
    engine: 'system',
    lang: 'en-GB',
    quality: 'premium',
    online: false,
    isDefault: true,
  };
  const natural = { ...system, id: 'natural:en_US-john-medium', engine: 'natural', lang: 'en-US', isDefault: false };
  const pick = (chosen) =>
    chooseVoice([system, natural], 'en-GB', { chosen, allowOnline: false, userLangs: ['en-GB'] }).voice;
  expect([pick({}), pick({ en: system.id })]).toEqual([natural, system]);
});
