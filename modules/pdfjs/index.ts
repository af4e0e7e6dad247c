import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';

// Left out: the Liberation fonts, for which every system has a match, and the decoder for browsers without WebAssembly.
const FOLDERS = {
  cmaps: /./,
  standard_fonts: /^(Foxit|LICENSE_FOXIT)/,
  wasm: /^(LICENSE|.*\.wasm$)/,
  iccs: /./,
};

/** Puts the files that pdf.js loads by itself into the build, under `pdfjs/`. */
export default defineWxtModule((wxt) => {
  wxt.hook('build:publicAssets', (_, assets) => {
    const root = join(wxt.config.root, 'node_modules/pdfjs-dist');
    const copy = (from: string, to: string) =>
      assets.push({ absoluteSrc: join(root, from), relativeDest: `pdfjs/${to}` });
    copy('legacy/build/pdf.worker.min.mjs', 'worker.js');
    for (const [folder, wanted] of Object.entries(FOLDERS)) {
      for (const file of readdirSync(join(root, folder)).filter((file) => wanted.test(file))) {
        copy(`${folder}/${file}`, `${folder}/${file.replace(/^LICENSE_/, 'LICENSE-')}`);
      }
    }
  });
});
