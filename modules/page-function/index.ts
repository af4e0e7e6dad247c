import type { Plugin } from 'vite';
import { addViteConfig, defineWxtModule } from 'wxt/modules';
import { bundleAsFunction } from './bundle';

const SUFFIX = '?page-function';

/**
 * `import run from './script?page-function'` gives a module and its imports as one function to inject into a page.
 * That is quicker than injecting a file, which the browser first reads from disk while it is busy closing the menu.
 */
export default defineWxtModule((wxt) => {
  const plugin = (): Plugin => ({
    name: 'page-function',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      return `export default ${await bundleAsFunction(wxt.config.root, id.slice(0, -SUFFIX.length))}`;
    },
  });
  addViteConfig(wxt, () => ({ plugins: [plugin()] }));
});
