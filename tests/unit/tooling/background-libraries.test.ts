import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import manifest from '@/package.json';
import { ROOT } from '@/scripts/setup/shell.js';

const ENTRY = join(ROOT, 'entrypoints/background/index.ts');
const DECLARED = { ...manifest.dependencies, ...manifest.devDependencies };
const packageOf = (id) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? [];

/** What is imported without `import()` runs at every start, and most gestures must start the background. */
async function packagesThatRunAtStart() {
  const reached = new Set<string>();
  const graph = {
    name: 'graph',
    enforce: 'pre',
    // It runs in the page.
    load: (id) => (id.endsWith('?page-function') ? 'export default () => {}' : undefined),
    buildEnd() {
      reached.add([...this.getModuleIds()].find((id) => this.getModuleInfo(id).isEntry));
      for (const id of reached) for (const imported of this.getModuleInfo(id).importedIds) reached.add(imported);
    },
  };
  await build({
    configFile: false,
    root: ROOT,
    publicDir: false,
    logLevel: 'error',
    resolve: { alias: { '@': ROOT } },
    plugins: [graph],
    build: { write: false, minify: false, rolldownOptions: { input: ENTRY } },
  });
  return new Set([...reached].flatMap(packageOf).filter((name) => name in DECLARED));
}

test('the background starts with no library that only some feature needs', async () => {
  expect(await packagesThatRunAtStart()).toEqual(
    new Set(['@webext-core/messaging', '@wxt-dev/i18n', 'valibot', 'webextension-polyfill', 'wxt']),
  );
});
