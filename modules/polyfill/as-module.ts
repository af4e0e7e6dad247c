import type { Plugin } from 'vite';

const POLYFILL = '/webextension-polyfill/dist/browser-polyfill.js';

/**
 * Bundles webextension-polyfill as an ES module. Of a CommonJS one the bundler copies every exported property, and that
 * makes Chromium set up each of its APIs, used or not, whenever a script starts.
 */
export const polyfillAsModule = (): Plugin => ({
  name: 'polyfill-as-module',
  apply: 'build',
  transform: (code, id) =>
    id.endsWith(POLYFILL)
      ? `const exports = {}, module = { exports };\n${code}\nexport default module.exports;`
      : undefined,
});
