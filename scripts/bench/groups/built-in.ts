import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium, type Chromium } from '@/tests/support/chromium/launch';
import { SENTENCE } from '../beside-bare';
import { median, RUNS, type Figure } from '../figure';
import { memoryOf } from '../memory';

// Russian has by far the largest dictionary.
const RUSSIAN = 'Каждое утро смотритель маяка считает лодки в старой гавани. ';

/** From the key press that picks the menu item until the speaker sounds, and the memory added while it does. */
async function read(browser: Chromium, text: string, state: 'cold' | 'warm') {
  const audio = browser.audio!;
  await browser.open(`<p>${text.repeat(3)}</p>`);
  await browser.select('p');
  // A device that is closed mid-sound plays the rest when it is next opened.
  await audio.waitForSilence(0.5);
  if (state === 'cold') await browser.inExtension(() => chrome.offscreen.closeDocument().catch(() => {}));
  await sleep(500);
  audio.clear();
  const before = memoryOf(browser.pid!);
  await browser.chooseMenuItem();
  await audio.waitForSound();
  const ms = audio.firstSoundTime()! - browser.input.lastEventTime;
  await sleep(1000);
  const megabytes = memoryOf(browser.pid!) - before;
  await browser.open('about:blank');
  return { ms, megabytes };
}

/** Seconds of speech made in a second, by the extension's own worker. The first sentence loads it and is not counted. */
async function synthesisSpeeds(browser: Chromium): Promise<number[]> {
  const page = await browser.openExtensionPage('privacy.html');
  const worker = await page.evaluateHandle(() => new Worker('/espeak-worker.js'));
  const speeds = [];
  while (speeds.length <= RUNS) {
    const speed = await worker.evaluate(async (thread, text) => {
      const start = performance.now();
      let samples = 0;
      await new Promise<void>((resolve) => {
        thread.addEventListener('message', ({ data }) =>
          data.progress ? (samples += data.progress.samples.length) : resolve(),
        );
        thread.postMessage({ request: { text, lang: 'en-US', rate: 1 } });
      });
      return samples / 22.05 / (performance.now() - start);
    }, SENTENCE);
    speeds.push(speed);
  }
  return speeds.slice(1);
}

export async function measure(): Promise<Figure[]> {
  const browser = await launchChromium({ voices: [], audio: true });
  try {
    const runs = [];
    while (runs.length < RUNS) {
      runs.push({
        russian: await read(browser, RUSSIAN, 'cold'),
        cold: await read(browser, SENTENCE, 'cold'),
        warm: await read(browser, SENTENCE, 'warm'),
      });
    }
    const name = (what: string) => `built-in voice, ${what}`;
    return [
      { name: name('first sound, cold'), value: median(runs.map(({ cold }) => cold.ms)), unit: 'ms', atMost: 600 },
      {
        name: name('first sound, cold, Russian'),
        value: median(runs.map(({ russian }) => russian.ms)),
        unit: 'ms',
        atMost: 600,
      },
      { name: name('first sound, warm'), value: median(runs.map(({ warm }) => warm.ms)), unit: 'ms', atMost: 150 },
      { name: name('speed of synthesis'), value: median(await synthesisSpeeds(browser)), unit: '×', atLeast: 20 },
      {
        name: name('memory, Russian'),
        value: median(runs.map(({ russian }) => russian.megabytes)),
        unit: 'MB',
        atMost: 100,
      },
    ];
  } finally {
    await browser.close();
  }
}
