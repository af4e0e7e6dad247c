import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const resolve = { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } };

export default defineConfig({
  test: {
    projects: [{ resolve, test: { name: 'unit', include: ['tests/unit/**/*.test.{js,ts}'], testTimeout: 60_000 } }],
  },
});
