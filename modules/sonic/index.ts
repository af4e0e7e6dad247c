import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';

/** Puts Sonic, which changes the speed of speech, into the build, under `sonic/`. */
export default defineWxtModule((wxt) => {
  if (process.env.WXT_WITHOUT_ESPEAK) return;
  wxt.hook('build:publicAssets', (_, assets) => {
    const folder = dirname(createRequire(import.meta.url).resolve('@echogarden/sonic-wasm'));
    for (const name of ['sonic.js', 'sonic.wasm', 'LICENSE']) {
      assets.push({ absoluteSrc: join(folder, name), relativeDest: `sonic/${name}` });
    }
  });
});
