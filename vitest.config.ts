import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const resolve = { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } };

/** One browser at a time, and waits that are generous enough for a slow machine. */
const inBrowser = (name: string, groupOrder: number) => ({
  resolve,
  test: {
    name,
    include: [`tests/${name}/**/*.test.{js,ts}`],
    fileParallelism: false,
    sequence: { groupOrder },
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000, interval: 50 } },
  },
});

export default defineConfig({
  test: {
    projects: [
      { resolve, test: { name: 'unit', include: ['tests/unit/**/*.test.{js,ts}'], testTimeout: 60_000 } },
      inBrowser('dom', 1),
      inBrowser('e2e', 2),
    ],
  },
});
