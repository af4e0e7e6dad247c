import { getBrowser } from '../setup/get-browser.js';
import { SetupError } from '../setup/shell.js';
import { installAdvice, installSystemPackages } from '../setup/system-packages.js';
import { NEEDS } from './needs.js';

async function prepareDesktop() {
  await getBrowser('chromium');
  await getBrowser('firefox');
  const missing = installSystemPackages(NEEDS);
  if (missing.length) throw new SetupError(installAdvice(missing));
}

/** Vitest's projects, each with what gets the machine ready for it. */
export const PROJECTS = { unit: async () => {}, dom: () => getBrowser('chromium'), e2e: prepareDesktop };

export const SKIP_ADVICE = `They drive an X11 desktop, so they need Linux. This runs everything:

  docker run --rm --shm-size=1g -v "$PWD":/src:ro node:20-bookworm sh -c 'cp -r /src/.git /q.git && git clone /q.git /q && /q/.ci/run'`;

/** @param {string} platform */
export function projectsFor(platform) {
  const skips = platform === 'linux' ? [] : ['e2e'];
  return { runs: Object.keys(PROJECTS).filter((project) => !skips.includes(project)), skips };
}
