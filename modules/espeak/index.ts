import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';
import { writeEspeakFiles } from './split-package';

/** Puts eSpeak NG into the build, under `espeak/`, unless WXT_WITHOUT_ESPEAK is set. */
export default defineWxtModule((wxt) => {
  if (process.env.WXT_WITHOUT_ESPEAK) {
    wxt.hook('entrypoints:resolved', (_, entrypoints) => {
      for (const entrypoint of entrypoints) entrypoint.skipped ||= entrypoint.name === 'espeak-worker';
    });
    return;
  }
  wxt.hook('build:publicAssets', (_, assets) => {
    const folder = join(wxt.config.wxtDir, 'espeak', wxt.config.browser);
    for (const path of writeEspeakFiles(folder)) {
      assets.push({ absoluteSrc: join(folder, path), relativeDest: `espeak/${path}` });
    }
  });
});
