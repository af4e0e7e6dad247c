import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Chromium } from '@/tests/support/chromium/launch';
import { median, RUNS } from './figure';
import { sideBySide } from './side-by-side';

const BARE = fileURLToPath(new URL('bare', import.meta.url));

export const SENTENCE = 'The lighthouse keeper counts the boats every dawn. ';
export const LONG_TEXT = `<p>${SENTENCE.repeat(8)}</p>`.repeat(Math.ceil(100_000 / (8 * SENTENCE.length)));

/** Takes turns between Quoth and a baseline, by default the bare extension, so that a busy moment slows both. The first turn is not counted. */
export function besideBare(trial: (browser: Chromium) => Promise<number>, baseline = BARE) {
  return sideBySide(baseline, { wordMs: 20 }, async (...browsers) => {
    const results = browsers.map((): number[] => []);
    for (let run = 0; run <= RUNS; run++) {
      for (const [index, browser] of browsers.entries()) {
        results[index]!.push(await trial(browser));
        await browser.open('about:blank');
        await browser.inExtension(() => chrome.tts.stop());
        await browser.speech.clear();
      }
    }
    const [value, bare] = results.map((times) => median(times.slice(1))) as [number, number];
    return { value, bare, unit: 'ms' };
  });
}

/** From the key press that picks the menu item, on a page that Quoth has not yet entered, until the voice has the text. */
export async function timeToFirstUtterance(browser: Chromium, html: string, worker: 'awake' | 'asleep') {
  await browser.open(`<main>${html}</main>`);
  await browser.select('main');
  // Lets the page's loading, and the events that it sends the worker, die down.
  await sleep(500);
  if (worker === 'asleep') {
    await browser.worker.stop();
    await sleep(300);
  }
  if ((await browser.worker.isRunning()) !== (worker === 'awake')) throw new Error(`The worker is not ${worker}`);
  await browser.chooseMenuItem();
  // Asking the voice too early would take the processor from the extension.
  await sleep(600);
  return (await browser.speech.waitFor()).time - browser.input.lastEventTime;
}
