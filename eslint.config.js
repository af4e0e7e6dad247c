import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BROWSER_PACKAGES = ['webextension-polyfill', 'wxt/browser', '@webext-core/messaging'];
const noBrowserGlobals = (...more) => ['error', 'chrome', 'browser', ...more];

/** A pure folder imports only itself and the pure folders named. */
const pure = (folder, ...allowed) => ({
  files: [`lib/${folder}/**`],
  rules: {
    'no-restricted-globals': noBrowserGlobals('document', 'window', 'navigator'),
    'no-restricted-imports': [
      'error',
      {
        paths: [...BROWSER_PACKAGES, '#i18n'],
        patterns: [
          { regex: `^@/(?!lib/(${[folder, ...allowed].join('|')})/)`, message: 'Imports point one way.' },
          { regex: '^\\.\\./', message: 'Name another folder by its @/ path.' },
        ],
      },
    ],
  },
});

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
  {
    files: ['lib/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['@/entrypoints/*', '@/components/*'] }] },
  },
  {
    files: ['components/**'],
    rules: {
      'no-restricted-globals': noBrowserGlobals(),
      'no-restricted-imports': ['error', { paths: BROWSER_PACKAGES, patterns: ['@/entrypoints/*'] }],
    },
  },
  pure('text'),
  pure('language', 'text'),
  pure('speech', 'language', 'text'),
  pure('share', 'text'),
);
