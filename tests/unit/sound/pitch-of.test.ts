import { expect, test } from 'vitest';
import { pitchOf } from '../../support/sound';

const RATE = 16_000;
const level = (seconds) => Array.from({ length: seconds * RATE }, () => 32);
const tone = (hertz) => Array.from({ length: RATE / 2 }, (_, at) => 9000 * Math.sin((2 * Math.PI * hertz * at) / RATE));

test.each([80, 125, 220])('the tests hear %i Hz in a tone, however long a constant level comes before it', (hertz) => {
  expect(pitchOf([...level(2), ...tone(hertz)], RATE) / hertz).toBeCloseTo(1, 0.7);
});

test('a constant level has no pitch', () => {
  expect(pitchOf(level(1), RATE)).toBeNaN();
});
