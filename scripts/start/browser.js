import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findBrowser } from '../setup/browsers.js';
import { getBrowser } from '../setup/get-browser.js';
import { announce, ROOT, SetupError } from '../setup/shell.js';

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** The first of these browsers that is installed. Failing that, gets the first if it is one that can be had. */
export async function chooseBrowser(names) {
  const name = names.find((candidate) => findBrowser(candidate)) ?? names[0];
  const path = name === 'chromium' || name === 'firefox' ? await getBrowser(name) : findBrowser(name);
  if (!path) throw new SetupError(`Found no ${name}. Install it, or set QUOTH_${name.toUpperCase()} to its path.`);
  return { target: name === 'firefox' ? 'firefox' : 'chrome', path };
}

export async function build(target) {
  announce('Building');
  const args = [join(ROOT, 'node_modules/wxt/bin/wxt.mjs'), 'build', '-b', target, '--mv3'];
  await promisify(execFile)(process.execPath, args, { cwd: ROOT }).catch(({ stdout, stderr }) => {
    throw new SetupError(`${stdout}${stderr}\nThe build failed.`);
  });
}
