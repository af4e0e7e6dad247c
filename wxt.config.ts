import preact from '@preact/preset-vite';
import { defineConfig } from 'wxt';

// Chromium reserves many Alt+Shift letters, and Firefox gives others to its menu bar, which differs by language.
// On macOS, Option+Shift types letters.
const keys = (letter: string) => ({ default: `Alt+Shift+${letter}`, mac: `MacCtrl+Shift+${letter}` });

export default defineConfig({
  imports: false,
  // Older targets would rewrite :dir() as a list of languages, which is wrong for dir=auto.
  vite: () => ({ plugins: [preact()], build: { cssTarget: ['chrome137', 'firefox142'] } }),
  manifest: ({ browser }) => ({
    name: '__MSG_manifest_name__',
    short_name: 'Quoth',
    description: '__MSG_manifest_description__',
    default_locale: 'en',
    permissions: [
      'activeTab',
      'scripting',
      'contextMenus',
      'storage',
      'clipboardWrite',
      ...(browser === 'firefox' ? [] : ['tts', 'offscreen']),
    ],
    // Asked for one site at a time, and only for a selection inside another site's frame.
    optional_host_permissions: ['*://*/*'],
    action: { default_title: 'Quoth' },
    commands: {
      'speak-selection': { suggested_key: keys('J'), description: '__MSG_manifest_speakCommand__' },
      'toggle-pause': { suggested_key: keys('K'), description: '__MSG_manifest_pauseCommand__' },
      'share-selection': { suggested_key: keys('Q'), description: '__MSG_manifest_shareCommand__' },
      _execute_action: { suggested_key: keys('Y') },
    },
    ...(browser === 'firefox'
      ? {
          browser_specific_settings: {
            gecko: {
              id: '{6f0c5b1e-7d1a-4c58-9b57-2f4e8a93d6c1}',
              strict_min_version: '142.0',
              data_collection_permissions: { required: ['none'] },
            },
          },
        }
      : { minimum_chrome_version: '137' }),
  }),
});
