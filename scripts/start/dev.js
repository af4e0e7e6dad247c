// WXT's own dev server would serve the pages from another origin, which the workers and the isolation of Quoth's pages
// do not allow, and it does not see the sources of a page function. So this rebuilds the real thing.
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { BROWSER_NAMES } from '../setup/browsers.js';
import { ROOT, SetupError, SOURCES } from '../setup/shell.js';
import { build, chooseBrowser, hasDisplay } from './browser.js';
import { openSample } from './sample.js';

// An editor saves a file in several steps, and often several files at once.
const SETTLE_MS = 200;

/** Calls `rebuild` after each change, never twice at once. */
function onEachChange(rebuild) {
  let timer;
  let isDue = false;
  let queue = Promise.resolve();
  function enqueue() {
    if (isDue) return;
    isDue = true;
    queue = queue
      .then(() => {
        isDue = false;
        return rebuild();
      })
      .catch((error) => console.error(error.message));
  }
  for (const source of SOURCES) {
    watch(join(ROOT, source), { recursive: true, persistent: false }, () => {
      clearTimeout(timer);
      timer = setTimeout(enqueue, SETTLE_MS);
    });
  }
}

export async function main([wanted, ...rest]) {
  if (rest.length || (wanted && !BROWSER_NAMES.includes(wanted)))
    throw new SetupError(`Usage: npm run dev -- [${BROWSER_NAMES.join(' | ')}]`);
  if (!hasDisplay()) throw new SetupError('"npm run dev" opens a browser, so it needs a display.');
  const choice = await chooseBrowser(wanted ? [wanted] : BROWSER_NAMES);
  await build(choice.target);
  const { browser, page, dir } = await openSample(choice);

  onEachChange(async () => {
    await build(choice.target);
    await browser.installExtension(dir);
    // The page still holds the scripts of the build before.
    if (!page.isClosed()) await page.reload();
    console.log('Reloaded.');
  });
  console.log('\nQuoth is loaded, and reloads when you save a source file. Close the browser to finish.');
  await once(browser.process(), 'exit');
  return 0;
}
