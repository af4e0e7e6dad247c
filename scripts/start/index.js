import { BROWSER_NAMES } from '../setup/browsers.js';
import { announce, SetupError } from '../setup/shell.js';
import { build, chooseBrowser, hasDisplay } from './browser.js';

const USAGE = `Usage: npm start -- [${BROWSER_NAMES.join(' | ')}] [--unattended]`;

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
  const { target, path } = await chooseBrowser(wanted ? [wanted] : candidates);
  await build(target);

  announce(`Opening ${path}`);
  const { tryOut } = await import(isUnattended ? './unattended.js' : './attended.js');
  await tryOut({ target, path });
  return 0;
}
