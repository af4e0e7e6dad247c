import { expect, test } from 'vitest';
import { soak } from '@/scripts/soak/soak';

test('a short soak breaks no promise', async () => {
  const { utterances } = await soak({ seed: 1, steps: 50, withNaturalVoice: false });
  expect(utterances).toBeGreaterThan(20);
}, 240_000);
