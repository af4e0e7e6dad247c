import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BROWSER_PACKAGES = ['webextension-polyfill', 'wxt/browser', '@webext-core/messaging', '@wxt-dev/i18n'];
const EXTENSION_GLOBALS = ['chrome', 'browser'];
const PAGE_GLOBALS = ['document', 'window', 'navigator', 'location', 'indexedDB', 'fetch'];

/**
 * Holds a folder to itself and the folders that it `may` import, which are patterns of paths under `@/`.
 * Of `typesOf` it may import types alone. `without` names the globals that it must not touch.
 */
function zone(folder, { may = [], typesOf = [], without = [] }) {
  const allowed = folder === 'entrypoints' ? may : [`${folder}/`, ...may];
  const message = `${folder} may import only ${allowed.join(', ')}. See docs/architecture.md.`;
  const patterns = [
    { regex: `^@/(?!${[...allowed, ...typesOf].join('|')})`, message },
    ...typesOf.map((path) => ({ regex: `^@/${path}`, allowTypeImports: true, message })),
    { regex: '^\\.\\./', message: 'Name another folder by its @/ path.' },
  ];
  return {
    files: [`${folder}/**`],
    rules: {
      'no-restricted-globals': ['error', ...without],
      'no-restricted-imports': ['error', { paths: without.length ? BROWSER_PACKAGES : [], patterns }],
      // The rule above does not see import().
      'no-restricted-syntax': [
        'error',
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
          message,
        })),
      ],
    },
  };
}

const [core, dom, audio, platform, protocol, client] = ['core', 'dom', 'audio', 'platform', 'protocol', 'client'].map(
  (name) => `lib/${name}/`,
);

export default defineConfig(
  { ignores: ['.output', '.wxt', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, chrome: 'readonly' } } },
  {
    files: ['{components,entrypoints,lib}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'no-console': 'error' },
  },
  zone('lib/core', { without: [...EXTENSION_GLOBALS, ...PAGE_GLOBALS] }),
  zone('lib/dom', { may: [core], without: EXTENSION_GLOBALS }),
  // Only the extension's API can see into a closed shadow root.
  { files: ['lib/dom/flat-tree.ts'], rules: { 'no-restricted-globals': 'off' } },
  zone('lib/audio', { may: [core], without: EXTENSION_GLOBALS }),
  zone('lib/platform', { may: [core] }),
  zone('lib/protocol', { may: [core, platform] }),
  zone('lib/client', { may: [core, platform, protocol] }),
  zone('lib/background', { may: [core, platform, protocol, audio, `${dom}.*\\?page-function$`] }),
  zone('components', { may: [core, dom, `${platform}i18n`], typesOf: [protocol, client], without: EXTENSION_GLOBALS }),
  zone('lib/surface', { may: [core, dom, platform, protocol, client, 'components/'] }),
  zone('entrypoints', { may: ['lib/', 'components/'] }),
  // An entrypoint reaches its own parts by "./", so one that is a single file has none.
  {
    files: ['entrypoints/*'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['./*', '../*', '@/entrypoints/*'] }] },
  },
);
