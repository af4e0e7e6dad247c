import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { ResolvedPublicFile } from 'wxt';
import { defineWxtModule } from 'wxt/modules';
import { noticesOfAssets, noticesOfSources, renderNotices } from './notices';

/** Writes THIRD-PARTY-LICENSES.txt from what the build really holds. */
export default defineWxtModule((wxt) => {
  const sources = new Set<string>();

  const collect = (): Plugin => ({
    name: 'collect-bundled-files',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        const ids =
          output.type === 'asset'
            ? output.originalFileNames
            : Object.entries(output.modules).flatMap(([id, { renderedLength }]) => (renderedLength ? [id] : []));
        for (const id of ids) sources.add(resolve(wxt.config.root, id.replace(/^\0|\?.*$/g, '')));
      }
    },
  });

  wxt.hook('vite:build:extendConfig', (_, config) => void (config.plugins ??= []).push(collect()));

  function addNotices(_: unknown, assets: ResolvedPublicFile[]): void {
    const copied = assets.flatMap((asset) => ('absoluteSrc' in asset ? [asset] : []));
    const contents = renderNotices([...noticesOfSources([...sources]), ...noticesOfAssets(copied)]);
    assets.push({ relativeDest: 'THIRD-PARTY-LICENSES.txt', contents });
    assets.push({ relativeDest: 'LICENSE.txt', absoluteSrc: resolve(wxt.config.root, 'LICENSE') });
  }
  // Added last, so that it runs after the other modules have added their files.
  wxt.hook('ready', () => void wxt.hooks.hook('build:publicAssets', addNotices));
});
