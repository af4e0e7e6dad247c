import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { builtExtension } from '../../support/build';
import { launchChromium } from '../../support/chromium/launch';
import { requestsIn } from '../../support/chromium/net-log';

test('speaking, sharing and opening every page make no network request', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'quoth-net-log-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const netLog = join(dir, 'log.json');
  const quoth = await launchChromium({ audio: true, args: [`--log-net-log=${netLog}`] });
  onTestFinished(quoth.close);

  // A copy of the selection must not load its picture again, nor a quote the page's preview image.
  const [picture, preview] = ['/picture.svg', '/preview.svg'].map((path) =>
    quoth.server.serve('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', { path }),
  );
  await quoth.open(
    `<p>The tide turns at noon. <img src="${picture}"> La marea cambia a mezzogiorno, come ogni giorno.</p>`,
    {
      head: `<link rel="icon" href="data:,"><meta property="og:image" content="${preview}">`,
    },
  );
  await quoth.select('p');
  await quoth.press('speak-selection');
  await quoth.audio.waitForSound();
  await quoth.press('share-selection');
  await expect.poll(quoth.clipboard.text).toContain('The tide turns');
  await quoth.openPopup();
  await quoth.closePopup();

  const pages = readdirSync(await builtExtension('chrome')).filter((file) => file.endsWith('.html'));
  expect(pages).toContain('options.html');
  for (const path of pages.filter((file) => file !== 'offscreen.html')) {
    const tab = await quoth.openExtensionPage(path);
    // A page that was opened out of its context may close itself.
    await tab.waitForNetworkIdle({ idleTime: 200 }).catch(() => {});
  }

  // This one request shows that the log does record what the extension asks for.
  const control = quoth.server.serve('', { headers: { 'access-control-allow-origin': '*' } });
  await quoth.inExtension((url) => fetch(url).then(() => {}), control);
  await quoth.quit();
  expect(requestsIn(netLog)).toEqual([picture, control]);
});
