import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { polyfillAsModule } from '@/modules/polyfill/as-module';
import { ROOT } from '@/scripts/setup/shell.js';

const ENTRY = '\0entry';
const entry = {
  name: 'entry',
  resolveId: (id) => (id === ENTRY ? id : undefined),
  load: (id) => (id === ENTRY ? `import api from 'webextension-polyfill'; globalThis.api = api;` : undefined),
};

let script;
beforeAll(async () => {
  const { output } = await build({
    configFile: false,
    root: ROOT,
    publicDir: false,
    logLevel: 'error',
    plugins: [entry, polyfillAsModule()],
    build: { write: false, rolldownOptions: { input: ENTRY, output: { format: 'iife' } } },
  });
  script = `${output[0].code}; api`;
});

test('a browser’s own API is passed on, and none of it is touched but the runtime', () => {
  const touched = new Set();
  const note = (trap) => (target, key) => (touched.add(key), Reflect[trap](target, key));
  const browser = new Proxy(
    { runtime: { id: 'quoth' }, windows: {} },
    { get: note('get'), getOwnPropertyDescriptor: note('getOwnPropertyDescriptor') },
  );
  const api = runInNewContext(script, { browser, chrome: browser });
  expect([...touched]).toEqual(['runtime']);
  expect(api).toBe(browser);
});

test('a Chromium with no `browser` gets promises for its callbacks', async () => {
  const chrome = { runtime: { id: 'quoth' }, tabs: { get: (id, answer) => answer({ id }) } };
  expect(await runInNewContext(script, { chrome }).tabs.get(7)).toEqual({ id: 7 });
});
