import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPassage, passageAt } from '@/lib/core/narrator/passage';
import { addressOfPage, MOST_PLACES, parsePlaces, toStored } from '@/lib/core/narrator/places';

const stored = JSON.parse(readFileSync('tests/fixtures/places-v1.json', 'utf8'));
const [place] = stored.places;

test('format 1 opens whole, and is written the same', () => {
  expect(toStored(parsePlaces(stored))).toEqual(stored);
});

test('a damaged entry costs only itself, and the list is bounded', () => {
  const damaged = [null, { ...place, passage: 3 }, { ...place, url: 'javascript:alert(1)' }];
  expect(parsePlaces({ version: 1, places: [...damaged, place] })).toEqual([place]);
  expect([undefined, 'x', [place], { places: 1 }].flatMap(parsePlaces)).toEqual([]);
  expect(toStored(Array(100).fill(place)).places).toHaveLength(MOST_PLACES);
});

test('trackers, anchors and the scheme make no other page; a query or a route does', () => {
  const keyOf = (rest) => addressOfPage(`https://example.org/a${rest}`).key;
  const same = ['/', '?utm_source=mail&fbclid=1', '#notes', '#:~:text=gulls'].map(keyOf);
  expect(new Set([...same, keyOf(''), addressOfPage('http://me:secret@www.example.org/a').key]).size).toBe(1);
  expect(new Set(['', '?id=1', '?id=2', '#/inbox/1', '#/inbox/2'].map(keyOf)).size).toBe(5);
  expect(addressOfPage('about:blank')).toBeUndefined();
});

const REFRAIN = 'Her crew will be home again by noon with whatever the tide allows them to take.';
const verse = (number) => `Boat ${number} leaves the harbour. ${REFRAIN}\n\n`;
const song = (numbers) => numbers.map(verse).join('');

test('a sentence that comes many times is found again in its own verse', async () => {
  const verses = [1, 2, 3, 4, 5, 6];
  await fc.assert(
    fc.asyncProperty(fc.nat(5), fc.array(fc.integer({ min: 10, max: 99 })), async (index, added) => {
      const offset = song(verses.slice(0, index)).length + verse(1).indexOf(REFRAIN);
      const passage = passageAt(song(verses), offset);
      expect(await findPassage(song([...added, ...verses]), passage)).toBe(song(added).length + offset);
    }),
    { seed: 13 },
  );
});

test('a corrected passage is found, and a removed one is not', async () => {
  const passage = passageAt(`Intro. ${REFRAIN}`, 7);
  expect(await findPassage(`A longer intro. ${REFRAIN.replace('noon', 'midday')}`, passage)).toBe(16);
  expect(await findPassage('Intro. The page now tells of trains, and of what they carry.', passage)).toBeUndefined();
});
