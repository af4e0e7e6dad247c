import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Sandbox } from '../sandbox';
import { until } from '../until';

export interface Size {
  width: number;
  height: number;
}

/** Starts a private X server and window manager, and points the sandbox's programs at them. */
export async function startDisplay(sandbox: Sandbox, { width, height }: Size): Promise<void> {
  const args = ['-displayfd', '1', '-screen', '0', `${width}x${height}x24`, '-nolisten', 'tcp', '-noreset'];
  const server = await sandbox.start('Xvfb', args, ['ignore', 'pipe', 'ignore']);
  const [number] = await once(server.stdout as Readable, 'data', { signal: AbortSignal.timeout(30_000) });
  sandbox.env.DISPLAY = `:${String(number).trim()}`;

  // Openbox's own key bindings would take shortcuts away from the browser.
  const config = join(sandbox.dir, 'openbox.xml');
  writeFileSync(config, '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/></openbox_config>');
  await sandbox.start('openbox', ['--sm-disable', '--config-file', config]);
  await until('the window manager', () => sandbox.run('xdotool', 'get_desktop').catch(() => false));
}
