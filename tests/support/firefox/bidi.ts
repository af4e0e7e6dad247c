import type { Browser, Page } from 'puppeteer-core';
import type { CallWithRoots } from '../page/overlay';

interface RemoteValue {
  sharedId?: string;
  value?: unknown;
}

interface Reply {
  contexts: { context: string }[];
  result: RemoteValue;
  exceptionDetails?: { text: string };
}

/** Puppeteer has no API for the few WebDriver BiDi commands used here. */
async function send(browser: Browser, method: string, params: object): Promise<Reply> {
  const { connection } = browser as unknown as {
    connection: { send(method: string, params: object): Promise<{ result: Reply }> };
  };
  const { result } = await connection.send(method, params);
  if (result.exceptionDetails) throw new Error(result.exceptionDetails.text);
  return result;
}

async function call(browser: Browser, context: string, source: string, args: RemoteValue[] = []) {
  const { result } = await send(browser, 'script.callFunction', {
    functionDeclaration: `async (...args) => JSON.stringify([await (${source})(...args)].filter((x) => x !== undefined))`,
    arguments: args,
    target: { context },
    awaitPromise: true,
  });
  return JSON.parse(result.value as string)[0];
}

export const callWithRoots: CallWithRoots = async (page: Page, selector, source) => {
  const context = (page.mainFrame() as unknown as { _id: string })._id;
  const { result } = await send(page.browser(), 'script.evaluate', {
    expression: `[...document.querySelectorAll(${JSON.stringify(selector)})]`,
    target: { context },
    awaitPromise: false,
  });
  const hosts = result.value as { value: { shadowRoot: RemoteValue | null } }[];
  const roots = hosts.flatMap(({ value }) => (value.shadowRoot ? [{ sharedId: value.shadowRoot.sharedId }] : []));
  return call(page.browser(), context, source, roots);
};

/** Calls the function in `source` in the window that holds Firefox's own interface. */
export async function callInBrowserWindow(browser: Browser, source: string) {
  const { contexts } = await send(browser, 'browsingContext.getTree', { 'moz:scope': 'chrome', maxDepth: 0 });
  return call(browser, contexts[0]!.context, source);
}
