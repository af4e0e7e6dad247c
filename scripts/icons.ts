// Renders public/icon/quoth.svg at each size that the manifest names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startHeadlessChromium } from '@/tests/support/chromium/process';
import { createSandbox } from '@/tests/support/sandbox';
import { ROOT } from './setup/shell.js';

const SIZES = [16, 32, 48, 96, 128];
const DIR = join(ROOT, 'public/icon');

const sandbox = createSandbox();
try {
  const page = await (await startHeadlessChromium(sandbox)).newPage();
  await page.setContent(
    `<style>body { margin: 0 } svg { display: block }</style>${readFileSync(join(DIR, 'quoth.svg'))}`,
  );
  for (const size of SIZES) {
    await page.setViewport({ width: size, height: size });
    await page.screenshot({ path: `${DIR}/${size}.png`, omitBackground: true });
  }
} finally {
  await sandbox.close();
}
