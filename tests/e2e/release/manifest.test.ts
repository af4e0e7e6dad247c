import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtExtension } from '../../support/build';
import { readManifest } from '../../support/extension';

const SHARED_PERMISSIONS = ['activeTab', 'clipboardWrite', 'contextMenus', 'scripting', 'storage', 'unlimitedStorage'];

describe.each([
  ['chrome', ['offscreen', 'tts']],
  ['firefox', []],
])('the manifest for %s', (browser, ownPermissions) => {
  let dir, manifest;
  beforeAll(async () => {
    dir = await builtExtension(browser);
    manifest = readManifest(dir);
  });

  test('lets Quoth into no page before a gesture, and no page into Quoth', () => {
    expect(manifest.manifest_version).toBe(3);
    for (const key of ['host_permissions', 'content_scripts', 'web_accessible_resources', 'externally_connectable']) {
      expect(manifest[key] ?? [], key).toEqual([]);
    }
  });

  test('asks for these permissions and no others', () => {
    expect(manifest.permissions.toSorted()).toEqual([...SHARED_PERMISSIONS, ...ownPermissions].sort());
  });

  test('has an icon of each size', () => {
    expect(Object.keys(manifest.icons)).toEqual(['16', '32', '48', '96', '128']);
    for (const path of Object.values(manifest.icons)) expect(existsSync(join(dir, path)), path).toBe(true);
  });

  test('suggests a key for each main command, and on macOS none that types a letter', () => {
    const keys = Object.values(manifest.commands).flatMap((command) => command.suggested_key ?? []);
    expect(new Set(keys.map((key) => key.default)).size).toBe(4);
    for (const { mac } of keys) expect(mac).toMatch(/^(MacCtrl|Command)\+/);
  });
});

test('the Firefox manifest has an id, and declares that no data is collected', async () => {
  expect(readManifest(await builtExtension('firefox')).browser_specific_settings.gecko).toMatchObject({
    id: expect.stringMatching(/./),
    data_collection_permissions: { required: ['none'] },
  });
});
