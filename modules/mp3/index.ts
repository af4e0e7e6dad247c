import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';

/** Puts the MP3 encoder into the build, under `mp3/`, as a file of its own that can be replaced, as its licence asks. */
export default defineWxtModule((wxt) => {
  wxt.hook('build:publicAssets', (_, assets) => {
    const encoder = createRequire(import.meta.url).resolve('wasm-media-encoders/wasm/mp3');
    assets.push({ absoluteSrc: encoder, relativeDest: 'mp3/mp3.wasm' });
    for (const name of ['NOTICE.txt', 'COPYING.txt'])
      assets.push({ absoluteSrc: join(wxt.config.modulesDir, 'mp3', name), relativeDest: `mp3/${name}` });
  });
});
