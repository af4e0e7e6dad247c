import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { BROWSER_NAMES, findBrowser } from '../setup/browsers.js';
import { getBrowser } from '../setup/get-browser.js';
import { announce, ROOT, SetupError } from '../setup/shell.js';

const USAGE = `Usage: npm start -- [${BROWSER_NAMES.join(' | ')}] [--unattended]`;

const hasDisplay = () => process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** The first of these browsers that is installed. Failing that, gets the first if it is one that can be had. */
async function chooseBrowser(names) {
  const name = names.find((candidate) => findBrowser(candidate)) ?? names[0];
  const path = name === 'chromium' || name === 'firefox' ? await getBrowser(name) : findBrowser(name);
  if (!path) throw new SetupError(`Found no ${name}. Install it, or set QUOTH_${name.toUpperCase()} to its path.`);
  return { name, path };
}

export async function main(args) {
  const [wanted, ...rest] = args.filter((arg) => arg !== '--unattended');
  if (rest.length || (wanted && !BROWSER_NAMES.includes(wanted))) throw new SetupError(USAGE);
  const isUnattended = args.includes('--unattended') || !hasDisplay();
  if (isUnattended && wanted === 'firefox') {
    throw new SetupError(
      'Firefox cannot open an extension’s popup without a display. Run "npm start" without "firefox".',
    );
  }

  const candidates = BROWSER_NAMES.filter((name) => !isUnattended || name !== 'firefox');
  const { name, path } = await chooseBrowser(wanted ? [wanted] : candidates);
  const target = name === 'firefox' ? 'firefox' : 'chrome';

  announce('Building');
  const wxt = join(ROOT, 'node_modules/wxt/bin/wxt.mjs');
  const build = spawnSync(process.execPath, [wxt, 'build', '-b', target, '--mv3'], { cwd: ROOT, encoding: 'utf8' });
  if (build.status !== 0) throw new SetupError(`${build.stdout}${build.stderr}\nThe build failed.`);

  announce(`Opening ${path}`);
  const { tryOut } = await import(isUnattended ? './unattended.js' : './attended.js');
  await tryOut({ target, path });
  return 0;
}
