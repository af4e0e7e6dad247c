import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { announce, npm, ROOT, SetupError } from './shell.js';

function readPackage(dir) {
  const file = join(dir, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/** Runs `npm ci` unless every package is there in its pinned version. */
export function installDependencies() {
  const { engines, dependencies, devDependencies } = readPackage(ROOT);
  const oldest = engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new SetupError(`Quoth needs Node ${oldest} or later, and this is ${process.versions.node}. See nodejs.org.`);
  }

  const pins = Object.entries({ ...dependencies, ...devDependencies });
  // An aliased package is pinned as "npm:name@version".
  const isInstalled = ([name, pin]) => readPackage(join(ROOT, 'node_modules', name)).version === pin.split('@').at(-1);
  if (pins.every(isInstalled)) return;

  // `npm ci` would empty the folder that the link points to, which belongs to another checkout.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new SetupError(
      'node_modules is a link, and lacks packages. Install them where it points, or remove the link.',
    );
  }

  announce('Installing npm packages');
  if (!npm('ci', '--include=dev', '--no-audit', '--no-fund')) {
    throw new SetupError('The packages could not be installed. Mend the fault above, then run: npm ci');
  }
}
