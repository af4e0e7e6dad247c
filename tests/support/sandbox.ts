import { execFile, spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { until } from './until';

export type Sandbox = ReturnType<typeof createSandbox>;

const isRunning = (child: ChildProcess) => child.exitCode === null && child.signalCode === null;

/** Asks a process to end, and insists after a few seconds. */
export async function stopProcess(child: ChildProcess): Promise<void> {
  if (!isRunning(child)) return;
  const insist = setTimeout(() => child.kill('SIGKILL'), 4000);
  child.kill();
  await once(child, 'exit');
  clearTimeout(insist);
}

/** A throwaway home directory and the programs that run in it, cut off from the user's desktop and sound. */
export function createSandbox() {
  const dir = mkdtempSync(join(tmpdir(), 'quoth-'));
  const inherited = Object.entries(process.env).filter(([name]) => !/^(XDG_|WAYLAND_|DISPLAY$|LC_)/.test(name));
  const env: NodeJS.ProcessEnv = {
    ...Object.fromEntries(inherited),
    HOME: dir,
    XDG_RUNTIME_DIR: dir,
    LANG: 'C.UTF-8',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    PULSE_SERVER: `unix:${join(dir, 'pulse.socket')}`,
    SPEECHD_ADDRESS: `unix_socket:${join(dir, 'speechd.socket')}`,
    // Or a browser that finds no speech server starts one, which outlives the test.
    SPEECHD_CMD: '/bin/false',
  };
  const children: ChildProcess[] = [];
  const cleanups: (() => unknown)[] = [];
  const killAll = () => children.forEach((child) => child.kill());
  process.once('exit', killAll);

  return {
    dir,
    env,
    async start(command: string, args: string[], stdio: StdioOptions = 'ignore'): Promise<ChildProcess> {
      const child = spawn(command, args, { env, stdio });
      await once(child, 'spawn').catch((cause: unknown) => {
        throw new Error(`Cannot start ${command}. "npm test" installs what the tests need.`, { cause });
      });
      children.push(child);
      cleanups.push(() => stopProcess(child));
      return child;
    },
    async run(command: string, ...args: (string | number)[]): Promise<Buffer> {
      const options = { env, encoding: 'buffer', timeout: 20_000, maxBuffer: 2 ** 28 } as const;
      return (await promisify(execFile)(command, args.map(String), options)).stdout;
    },
    onClose: (cleanup: () => unknown) => void cleanups.push(cleanup),
    async close(): Promise<void> {
      for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
      process.off('exit', killAll);
      // A browser's helper processes may still be writing to the profile.
      await until(`${dir} to be removed`, () =>
        rm(dir, { recursive: true, force: true }).then(
          () => true,
          () => false,
        ),
      );
    },
  };
}

/** Sets something up in a new sandbox, and leaves nothing behind if that fails. */
export async function inNewSandbox<T>(setUp: (sandbox: Sandbox) => Promise<T>): Promise<T> {
  const sandbox = createSandbox();
  try {
    return await setUp(sandbox);
  } catch (error) {
    await sandbox.close();
    throw error;
  }
}
