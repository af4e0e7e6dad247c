import { build, type Rolldown } from 'vite';

/** The source of a function that stands alone, and runs the default export of `entry`. */
export async function bundleAsFunction(root: string, entry: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    root,
    publicDir: false,
    logLevel: 'error',
    resolve: { alias: { '@': root } },
    build: { write: false, lib: { entry, name: 'run', formats: ['iife'] } },
  })) as [Rolldown.RolldownOutput];
  return `function () { ${output[0].code}; return run(); }`;
}
