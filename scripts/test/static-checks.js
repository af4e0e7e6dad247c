import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { announce, ROOT } from '../setup/shell.js';

const cache = (name) => join(ROOT, '.cache', name);

/** The slowest first, so that the cores finish together. */
export const STATIC_CHECKS = {
  Lint: ['eslint/bin/eslint.js', '.'],
  Types: ['typescript/bin/tsc', '--noEmit', '--incremental', '--tsBuildInfoFile', cache('types.json')],
  Formatting: ['prettier/bin/prettier.cjs', '--check', '--cache', '--cache-location', cache('prettier.json'), '.'],
  'Dead code': ['knip/bin/knip.js'],
};

/** Its output is held back until it ends, so that checks that run side by side do not mix theirs. */
async function runCheck(title, [script, ...args]) {
  const child = spawn(process.execPath, [join(ROOT, 'node_modules', script), ...args], { cwd: ROOT });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [status] = await once(child, 'close');
  announce(title);
  console.log(output.trimEnd() || (status === 0 ? 'OK' : `Ended with status ${status}`));
  return status === 0;
}

/** Runs them on as many cores as there are, and returns the titles of those that failed. */
export async function runChecks(checks) {
  if (!(await runCheck('Generated types', ['wxt/bin/wxt.mjs', 'prepare']))) return ['Generated types'];
  const waiting = Object.entries(checks);
  const failed = [];
  async function work() {
    for (let next; (next = waiting.shift());) if (!(await runCheck(...next))) failed.push(next[0]);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return failed;
}
