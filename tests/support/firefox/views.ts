import type { Browser } from 'puppeteer-core';
import { callInBrowserWindow } from './bidi';

type ViewType = 'background' | 'popup';

const PATIENCE_MS = 60_000;

// WebDriver lists only tabs, so the popup and the background page are reached through Firefox's own window.
const inViewProcess = (expression: string, replyName: string) => `(async () => {
  const scope = Cu.Sandbox(content, { sandboxPrototype: content, wantXrays: false });
  const reply = await Cu.evalInSandbox(${JSON.stringify(`(async () => ${expression})().then(
    (value) => JSON.stringify({ value }),
    (error) => JSON.stringify({ error: String(error) }),
  )`)}, scope);
  sendAsyncMessage('${replyName}', reply);
})()`;

// Firefox reads a frame script as Latin-1.
const toAscii = (source: string) =>
  source.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The pages of an extension that are not tabs. */
export function watchViews(browser: Browser, extensionId: string) {
  const extension = `WebExtensionPolicy.getByID(${JSON.stringify(extensionId)}).extension`;
  const view = (type: ViewType) => `[...${extension}.views].find((view) => view.viewType === '${type}')`;
  const run = (body: string) => callInBrowserWindow(browser, `async () => { ${body} }`);
  let calls = 0;

  return {
    isOpen: (type: ViewType): Promise<boolean> => run(`return !!${view(type)}`),
    stopBackground: () => run(`await ${extension}.terminateBackground({ disableResetIdleForTest: true })`),
    closePopup: () => run(`${view('popup')}?.xulBrowser.closest('panel').hidePopup()`),
    /** Wakes the background page if it sleeps. */
    async evaluate<Args extends unknown[], Result>(
      type: ViewType,
      fn: (...args: Args) => Result,
      ...args: Args
    ): Promise<Awaited<Result>> {
      const replyName = `reply-${calls++}`;
      const script = inViewProcess(`(${fn})(...${JSON.stringify(args)})`, replyName);
      const { value, error } = await run(`
        ${type === 'background' ? `await ${extension}.wakeupBackground();` : ''}
        const messages = ${view(type)}.xulBrowser.messageManager;
        const reply = new Promise((resolve, reject) => {
          messages.addMessageListener('${replyName}', ({ data }) => resolve(data));
          setTimeout(reject, ${PATIENCE_MS}, new Error('The ${type} page does not answer'));
        });
        messages.loadFrameScript(${JSON.stringify(`data:,${encodeURIComponent(toAscii(script))}`)}, false);
        return JSON.parse(await reply);`);
      if (error) throw new Error(error);
      return value;
    },
  };
}
