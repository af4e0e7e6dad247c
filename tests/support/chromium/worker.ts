import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import type { Browser, CDPSession, Protocol } from 'puppeteer-core';
import { until } from '../until';

/** Chromium derives an unpacked extension's id from its path. */
export const extensionIdOf = (dir: string): string =>
  [...createHash('sha256').update(realpathSync(dir)).digest('hex').slice(0, 32)]
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 16)))
    .join('');

export function valueOf({ result, exceptionDetails }: Protocol.Runtime.EvaluateResponse) {
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result.value;
}

export async function evaluateIn<Args extends unknown[], Result>(
  session: CDPSession,
  fn: ((...args: Args) => Result) | string,
  ...args: Args
): Promise<Awaited<Result>> {
  const expression = typeof fn === 'string' ? fn : `(${fn})(...${JSON.stringify(args)})`;
  return valueOf(await session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true }));
}

/** An extension's service worker. A debugger keeps a worker alive, so none stays attached unless you `attach`. */
export async function watchWorker(browser: Browser, extensionId: string) {
  const root = await browser.target().createCDPSession();
  const scopeURL = `chrome-extension://${extensionId}/`;
  const targets = async () => (await root.send('Target.getTargets')).targetInfos;
  const find = async () =>
    (await targets()).find(({ type, url }) => type === 'service_worker' && url.startsWith(scopeURL));

  // A restarted worker is "activated" before its script has run. Each session is told once it has, from Chromium 143 on.
  const toldOfScript = new WeakSet<CDPSession>();
  const connection = root.connection()!;
  connection.on('sessionattached', (session) => {
    session.once('Inspector.workerScriptLoaded', () => void toldOfScript.add(session));
  });

  async function wake(): Promise<void> {
    const page = (await browser.pages()).find((candidate) => !candidate.url().startsWith('chrome:'));
    const session = await page!.createCDPSession();
    await session.send('ServiceWorker.enable');
    await session.send('ServiceWorker.startWorker', { scopeURL });
    await session.detach();
  }

  async function attach(): Promise<CDPSession> {
    const target = await until(
      `the worker of ${scopeURL}`,
      async () => (await find()) ?? void (await wake().catch(() => {})),
      40_000,
    );
    const session = await connection.createSession(target);
    const isActive = () => evaluateIn(session, 'self.serviceWorker?.state === "activated"').catch(() => false);
    await until('the worker to start', async () => (await isActive()) && toldOfScript.has(session));
    return session;
  }

  return {
    attach,
    /** Differs for each life of the worker. */
    id: async () => (await find())?.targetId,
    isRunning: async () => (await find()) !== undefined,
    /** The URLs of the extension's live contexts: worker, popup, tabs, offscreen document. */
    contexts: async () => (await targets()).map(({ url }) => url).filter((url) => url.startsWith(scopeURL)),
    /** Wakes the worker if it sleeps. */
    async evaluate<Args extends unknown[], Result>(
      fn: (...args: Args) => Result,
      ...args: Args
    ): Promise<Awaited<Result>> {
      const session = await attach();
      return await evaluateIn(session, fn, ...args).finally(() => session.detach());
    },
    /** Ends the worker as the browser does when it has been idle. The next event starts a new one. */
    async stop(): Promise<void> {
      const target = await find();
      if (!target) return;
      await root.send('Target.closeTarget', { targetId: target.targetId });
      await until('the worker to stop', async () => (await find())?.targetId !== target.targetId);
    },
  };
}
