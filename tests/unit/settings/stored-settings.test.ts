import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS, settingSchemas } from '@/lib/core/settings/schema';
import { migrate, SETTINGS_VERSION, toSettings } from '@/lib/core/settings/stored-settings';

const fixture = (version) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/settings-v${version}.json`, import.meta.url), 'utf8'));
const read = (stored) => toSettings(migrate(stored).values);

describe('stored versions', () => {
  test.each(Array.from({ length: SETTINGS_VERSION }, (_, index) => index + 1))(
    'version %i is still read',
    (version) => {
      const stored = fixture(version);
      expect(stored.version).toBe(version);
      expect(migrate(stored).version).toBe(SETTINGS_VERSION);
      expect(read(stored)).toMatchObject({
        rate: 1.3,
        rates: { fr: 0.8 },
        voices: { fr: 'system:fr-CA:Amélie' },
        siteLanguages: { 'example.org': 'de' },
        pronunciations: [{ word: 'nginx', sayAs: 'engine x' }, { word: 'Reims' }],
        networks: ['mastodon', 'reddit'],
      });
    },
  );

  test('a newer version keeps its number and the keys that this one does not know', () => {
    const stored = { version: SETTINGS_VERSION + 1, values: { rate: 2, pitch: 3 } };
    expect(migrate(stored)).toEqual(stored);
    expect(read(stored)).toEqual({ ...DEFAULT_SETTINGS, rate: 2 });
  });

  test.each(['one', -3, 1.5, undefined])('a damaged version (%s) loses no value', (version) => {
    expect(migrate({ version, values: { rate: 2 } })).toEqual({ version: SETTINGS_VERSION, values: { rate: 2 } });
  });

  test.each([undefined, null, 'text', [], { version: 1 }, { version: 1, values: [] }])(
    '%j gives the defaults',
    (stored) => {
      expect(read(stored)).toEqual(DEFAULT_SETTINGS);
    },
  );
});

describe('damaged values', () => {
  test('a damaged entry of a map or list is dropped alone', () => {
    const good = { lang: 'en', word: 'a', sayAs: 'b' };
    expect(
      toSettings({
        rates: { fr: 0.8, de: 9, 'not a tag': 1 },
        pronunciations: [{ word: 'x' }, good, null],
        networks: ['myspace', 'x'],
      }),
    ).toEqual({ ...DEFAULT_SETTINGS, rates: { fr: 0.8 }, pronunciations: [good], networks: ['x'] });
  });

  test('whatever one setting holds, the result is valid and the others are untouched', () => {
    const intact = read(fixture(SETTINGS_VERSION));
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(settingSchemas)), fc.anything(), (key, damage) => {
        const settings = toSettings({ ...intact, [key]: damage });
        expect(v.is(v.object(settingSchemas), settings)).toBe(true);
        expect({ ...settings, [key]: intact[key] }).toEqual(intact);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
