import { writeFileSync } from 'node:fs';
import { install } from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core';
import { downloadRecord, DOWNLOADS, findBrowser } from './browsers.js';
import { announce, SetupError } from './shell.js';
import { installAdvice, installSystemPackages } from './system-packages.js';

const SOURCES = {
  chromium: { name: 'Chromium', apt: 'chromium', download: 'chrome' },
  firefox: { name: 'Firefox', apt: 'firefox-esr', download: 'firefox' },
};

/**
 * The path of this browser: an installed one, else the system's package, else a download from its maker.
 * @param {keyof typeof SOURCES} name
 */
export async function getBrowser(name) {
  const need = { ...SOURCES[name], isMet: () => findBrowser(name) !== undefined };
  if (installSystemPackages([need]).length === 0) return findBrowser(name);

  announce(`Downloading ${need.name} into ${DOWNLOADS}`);
  try {
    const buildId = PUPPETEER_REVISIONS[need.download];
    const { executablePath } = await install({ browser: need.download, buildId, cacheDir: DOWNLOADS });
    writeFileSync(downloadRecord(name), executablePath);
    return executablePath;
  } catch (error) {
    const elsewhere = `If it is installed in an unusual place, set QUOTH_${name.toUpperCase()} to its path.`;
    throw new SetupError(`The download failed: ${error.message}\n${installAdvice([need])}\n${elsewhere}`);
  }
}
