import { join } from 'node:path';
import preact from '@preact/preset-vite';
import { build, type Rolldown } from 'vite';
import { ROOT } from '@/scripts/setup/shell.js';
import { startHeadlessChromium } from './chromium/process';
import { inNewSandbox } from './sandbox';
import { startServer, type PageOptions } from './server';

const ENTRY = '\0modules-under-test';

async function bundle(paths: string[]): Promise<string> {
  const [output] = [
    await build({
      configFile: false,
      root: ROOT,
      publicDir: false,
      logLevel: 'error',
      resolve: { alias: { '@': ROOT, '#i18n': join(ROOT, '.wxt/i18n/index.ts') } },
      plugins: [
        preact(),
        {
          name: 'modules-under-test',
          resolveId: (id) => (id === ENTRY ? id : undefined),
          load: (id) => (id === ENTRY ? paths.map((path) => `export * from '@/${path}';`).join('\n') : undefined),
        },
      ],
      build: {
        write: false,
        minify: false,
        rolldownOptions: { input: ENTRY, preserveEntrySignatures: 'strict', output: { format: 'iife', name: 'lib' } },
      },
    }),
  ].flat() as Rolldown.RolldownOutput[];
  return `${output!.output[0].code};globalThis.lib = lib;0`;
}

/** A headless Chromium page that has the exports of these modules (paths from the project's root) as `lib`. */
export async function loadModules(...paths: string[]) {
  const script = await bundle(paths);
  return inNewSandbox(async (sandbox) => {
    const server = await startServer();
    sandbox.onClose(server.close);
    const page = await (await startHeadlessChromium(sandbox)).newPage();

    /** Shows a URL, a whole HTML document, or a piece of a body, and loads the modules afresh. */
    async function open(content: string, options: PageOptions = {}): Promise<void> {
      await page.goto(server.urlFor(content, options));
      await page.evaluate(script);
    }
    await open('');

    return {
      page,
      server,
      open,
      close: sandbox.close,
      /** Runs `fn(lib, ...args)` in the page. Arguments and the result travel as JSON. */
      run: (fn: (lib: never, ...args: never[]) => unknown, ...args: unknown[]) =>
        page.evaluate(`(${fn})(lib, ...${JSON.stringify(args)})`),
    };
  });
}
