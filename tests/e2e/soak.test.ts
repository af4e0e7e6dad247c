import { expect, test } from 'vitest';
import { soak } from '@/scripts/soak/soak';

test('a short soak breaks no promise', async () => {
  const { utterances } = await soak({ seed: 1, steps: 40, withNaturalVoice: false });
  expect(utterances).toBeGreaterThan(10);
}, 240_000);
