import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '@/package.json';
import { builtExtension } from '../../support/build';
import { launchChromium } from '../../support/chromium/launch';
import { FIRST_RELEASE, hasCommit, releasedBuild } from '../../support/released-build';

const SETTINGS = {
  rate: 1.3,
  rates: { fr: 0.8 },
  voices: { fr: 'system:de-DE:Test de-DE' },
  highlight: 'sentence',
  pronunciations: [{ lang: 'en', word: 'tide', sayAs: 'current' }],
  shareFormat: 'template',
  shareTemplate: '<b>{{quote}}</b> from {{title}}',
  networks: ['mastodon'],
  mastodonServer: 'social.example',
};

const standing = async () => ({
  version: chrome.runtime.getManifest().version,
  warnings: await chrome.management.getPermissionWarningsByManifest(JSON.stringify(chrome.runtime.getManifest())),
  keys: (await chrome.commands.getAll())
    .filter(({ shortcut }) => shortcut)
    .map(({ name, shortcut }) => [name, shortcut]),
});

test.skipIf(!hasCommit(FIRST_RELEASE))(
  'an update from the first release keeps everything in force, and asks for nothing',
  async () => {
    const extensionDir = mkdtempSync(join(tmpdir(), 'quoth-update-'));
    onTestFinished(() => rmSync(extensionDir, { recursive: true }));
    cpSync(releasedBuild(FIRST_RELEASE), extensionDir, { recursive: true });
    const today = await builtExtension('chrome');
    const quoth = await launchChromium({ extensionDir });
    onTestFinished(quoth.close);
    await quoth.inExtension((values) => chrome.storage.local.set({ settings: { version: 1, values } }), SETTINGS);
    const before = await quoth.inExtension(standing);

    cpSync(today, extensionDir, { recursive: true });
    await quoth.reloadExtension();
    // An unpacked extension is granted anything, so the browser is asked what it would have warned of.
    await expect.poll(() => quoth.inExtension(standing)).toEqual({ ...before, version });
    expect(before.version).not.toBe(version);
    expect(await quoth.storedSettings()).toEqual(SETTINGS);

    await quoth.open('<p id="en">Salt &amp; tide.</p><p lang="fr">Le bateau quitte le port.</p>', { title: 'Tides' });
    await quoth.select('body');
    await quoth.chooseMenuItem();
    const spoken = await quoth.speech.waitForEnd('le port');
    expect(spoken).toMatchObject([
      { text: expect.stringContaining('current'), rate: expect.closeTo(1.3) },
      { voice: 'Test de-DE', rate: expect.closeTo(0.8) },
    ]);
    await quoth.select('#en');
    await quoth.press('share-selection');
    await expect.poll(quoth.clipboard.text).toBe('<b>Salt &amp; tide.</b> from Tides');
    await quoth.overlay.control('Mastodon');
  },
  300_000,
);
