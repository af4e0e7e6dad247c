import { execFile } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, SOURCES } from '@/scripts/setup/shell.js';

export { ROOT };

function lastChange(path: string): number {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

/** Missing, or older than a source file. */
export const isOutdated = (built: string): boolean =>
  SOURCES.some((name) => lastChange(join(ROOT, name)) > lastChange(built));

/** The directory of the built extension, rebuilt first if a source file is newer. */
export async function builtExtension(browser: 'chrome' | 'firefox'): Promise<string> {
  const dir = join(ROOT, '.output', `${browser}-mv3`);
  if (isOutdated(join(dir, 'manifest.json'))) {
    const args = [join(ROOT, 'node_modules/wxt/bin/wxt.mjs'), 'build', '-b', browser, '--mv3'];
    await promisify(execFile)(process.execPath, args, { cwd: ROOT, env: { ...process.env, NODE_ENV: 'production' } });
  }
  return dir;
}
