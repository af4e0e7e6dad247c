import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { FRESH_PROFILE_FLAGS } from '../setup/chromium-flags.js';
import { ROOT, SetupError } from '../setup/shell.js';

const SAMPLE = join(ROOT, 'scripts/start/sample.html');

/** An extension may not enter a `file:` page unless the user allows it, so the sample comes from loopback. */
async function serveSample() {
  const server = createServer((_, response) => {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(readFileSync(SAMPLE));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://localhost:${server.address().port}/the-night-ferry?utm_source=sample`;
}

// Branded Chrome ignores --load-extension, but installs an extension that it is handed over a debugging pipe.
const CHROMIUM_FLAGS = [...FRESH_PROFILE_FLAGS, '--enable-unsafe-extension-debugging'];

/**
 * Starts the browser on a throwaway profile, installs the build, and shows the sample page in front.
 * Puppeteer's own flags are left out: they would mute the browser and turn off its online voices.
 */
export async function openSample({ target, path }, flags = []) {
  const options =
    target === 'firefox'
      ? { browser: 'firefox', extraPrefsFirefox: { 'focusmanager.testmode': false } }
      : { pipe: true, ignoreDefaultArgs: true, args: [...CHROMIUM_FLAGS, ...flags, 'about:blank'] };
  const browser = await puppeteer
    .launch({ executablePath: path, headless: false, defaultViewport: null, timeout: 120_000, ...options })
    .catch((error) => {
      throw new SetupError(`${path} did not start: ${error.message}`);
    });

  try {
    const [page] = await browser.pages();
    await page.goto(await serveSample());
    const dir = join(ROOT, '.output', `${target}-mv3`);
    // The welcome page opens by itself, and would cover the sample.
    const welcomed = browser.waitForTarget(async () => (await browser.pages()).length > 1, { timeout: 15_000 });
    const [extensionId] = await Promise.all([browser.installExtension(dir), welcomed.catch(() => {})]);
    await page.bringToFront();
    return { browser, page, dir, extensionId, manifest: JSON.parse(readFileSync(join(dir, 'manifest.json'), 'utf8')) };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
