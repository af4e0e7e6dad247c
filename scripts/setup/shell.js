import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** What the extension is built from. */
export const SOURCES = [
  'components',
  'entrypoints',
  'lib',
  'locales',
  'modules',
  'public',
  'wxt.config.ts',
  'package.json',
];

/** Something that the user can mend. Its message says how, and is shown without a stack. */
export class SetupError extends Error {}

/** @param {string} title */
export const announce = (title) => console.log(`\n== ${title}`);

/**
 * Runs a program in the project's root, on this terminal. True if it succeeded.
 * @param {string} command
 * @param {string[]} args
 */
export const run = (command, args, options = {}) =>
  spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;

/**
 * On Windows npm is a batch file, which only a shell can start.
 * @param {string[]} args
 */
export const npm = (...args) => run('npm', args, { shell: process.platform === 'win32' });

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} command */
export const onPath = (command, env = process.env) =>
  (env.PATH ?? '').split(delimiter).map((dir) => join(dir, command));

/** @param {string} command */
export const hasCommand = (command) => onPath(command).some(isExecutable);
