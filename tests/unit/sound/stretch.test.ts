import loadSonic from '@echogarden/sonic-wasm';
import { expect, test } from 'vitest';
import { stretched } from '@/lib/audio/stretch';
import { pitchOf } from '../../support/sound';

const RATE = 22_050;
const VOWEL = Float32Array.from({ length: 4 * RATE }, (_, at) =>
  [1, 2, 3].reduce((sum, harmonic) => sum + Math.sin((2 * Math.PI * 140 * harmonic * at) / RATE) / (2 * harmonic), 0),
);

async function* inChunks() {
  for (const [index, [start, end]] of [[0, 100], [100, 100], [100, 30_000], [30_000]].entries()) {
    yield { samples: VOWEL.slice(start, end), sampleRate: RATE, words: index ? [] : [{ start: 0, end: 1, ms: 1200 }] };
  }
}

test.each([0.5, 0.8, 1, 1.5, 2, 3, 4])(
  'speed %s is true, at the same pitch, and the words move with it',
  async (speed) => {
    const chunks = [];
    for await (const chunk of stretched(inChunks(), speed, loadSonic)) chunks.push(chunk);
    const samples = chunks.flatMap((chunk) => [...chunk.samples]);
    expect(VOWEL.length / samples.length / speed).toBeCloseTo(1, 1.5);
    expect(pitchOf(samples.slice(0, RATE / 2), RATE) / pitchOf(VOWEL.slice(0, RATE / 2), RATE)).toBeCloseTo(1, 1.5);
    expect(chunks.flatMap(({ words }) => words)).toEqual([{ start: 0, end: 1, ms: 1200 / speed }]);
  },
);
