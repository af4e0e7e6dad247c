import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { PlaybackCommand } from '@/lib/core/narrator/commands';
import { Plan } from '@/lib/core/speech/plan';
import { MAX_TEXT_LENGTH, plainSource } from '@/lib/core/speech/source-text';
import { launchChromium } from '@/tests/support/chromium/launch';
import { openRemoteControl } from '@/tests/support/chromium/remote-control';
import { SENTENCE } from '../beside-bare';
import { median, RUNS, type Figure } from '../figure';

const PARAGRAPH = SENTENCE.repeat(8);
const PARAGRAPHS = Array<string>(Math.floor(MAX_TEXT_LENGTH / (PARAGRAPH.length + 2))).fill(PARAGRAPH);

/** From the command until the voice has the text. */
async function measureJumps(): Promise<Figure[]> {
  const quoth = await launchChromium({ wordMs: 3000 });
  try {
    const remote = await openRemoteControl(quoth);
    await quoth.open(`<main><p>${PARAGRAPHS.join('<p>')}</main>`);
    await quoth.press('speak-selection');
    await quoth.overlay.control('Pause');
    const time = async (command: PlaybackCommand) => {
      await quoth.speech.clear();
      const sent = await remote.control(command);
      await quoth.speech.waitFor();
      // Lets the page scroll there before the next command.
      await sleep(900);
      return (await quoth.speech.waitFor()).time - sent;
    };
    const [next, far]: [number[], number[]] = [[], []];
    for (let run = 0; run <= RUNS; run++) {
      await time('restart');
      next.push(await time('next'));
      // Each time to a place that has not been planned before.
      far.push(await time({ type: 'seek-progress', progress: 0.999 - run * 0.004 }));
    }
    const [step, jump] = [median(next.slice(1)), median(far.slice(1))];
    return [
      { name: 'step to the next sentence', value: step, unit: 'ms' },
      { name: 'jump to the end of 1,000,000 characters', value: jump, unit: 'ms' },
      { name: 'that jump, in steps', value: jump / step, unit: '×', atMost: 2 },
    ];
  } finally {
    await quoth.close();
  }
}

async function measureMemory(): Promise<Figure> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const detectRuns = (text: string) => Promise.resolve([{ start: 0, end: text.length, lang: 'en' }]);
  const detector = { detectRuns, load: () => Promise.resolve(), warmUp: () => Promise.resolve() };
  const plan = new Plan({ source: plainSource(PARAGRAPHS.join('\n\n')), detector, userLangs: [] });
  let offset = 0;
  async function heapAfterReadingTo(end: number): Promise<number> {
    while (offset < end) offset = (await plan.sentenceFrom(offset))?.end ?? end;
    collect();
    return process.memoryUsage().heapUsed;
  }
  const early = await heapAfterReadingTo(MAX_TEXT_LENGTH / 10);
  const growth = (await heapAfterReadingTo(MAX_TEXT_LENGTH)) - early;
  // The plan is used once more, or it would itself have been collected.
  await plan.sentenceFrom(0);
  return { name: 'memory gained over 900,000 characters', value: growth / 2 ** 20, unit: 'MB', atMost: 1 };
}

export const measure = async (): Promise<Figure[]> => [...(await measureJumps()), await measureMemory()];
