import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundleAsFunction } from '@/modules/page-function/bundle';
import { builtExtension, ROOT } from '@/tests/support/build';
import { launchChromium, type Chromium } from '@/tests/support/chromium/launch';
import { LONG_TEXT } from '../beside-bare';
import { median, RUNS, type Figure } from '../figure';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
}

/** From a trace, since a page's own observer sees no task under 50 ms. */
async function longestTask(browser: Chromium): Promise<number> {
  const page = await browser.open(`<main>${LONG_TEXT}</main>`);
  await browser.select('main');
  await sleep(500);
  await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await page.evaluate(() => void performance.mark('page-thread'));
  await browser.speech.clear();
  await browser.press('speak-selection');
  await sleep(1500);
  await browser.overlay.control(/pause/i);
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop())) as {
    traceEvents: TraceEvent[];
  };
  const mark = traceEvents.find(({ name }) => name === 'page-thread')!;
  const tasks = traceEvents.filter(({ name, pid, tid }) => name === 'RunTask' && pid === mark.pid && tid === mark.tid);
  if (!tasks.length) throw new Error('The trace holds no task of the page');
  return Math.max(...tasks.map(({ dur = 0 }) => dur)) / 1000;
}

export async function measure(): Promise<Figure[]> {
  const dir = await builtExtension('chrome');
  const capture = await bundleAsFunction(ROOT, 'lib/dom/capture/script.ts');
  const bytes = Buffer.byteLength(capture) + statSync(join(dir, 'follow.js')).size;
  const browser = await launchChromium({ wordMs: 50 });
  const tasks: number[] = [];
  try {
    while (tasks.length < RUNS) tasks.push(await longestTask(browser));
  } finally {
    await browser.close();
  }
  return [
    { name: 'injected to speak (capture and follow)', value: bytes / 1000, unit: 'kB', atMost: 60 },
    { name: 'longest task on the page, 100,000 characters', value: median(tasks), unit: 'ms', atMost: 50 },
  ];
}
