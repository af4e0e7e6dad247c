import { setTimeout as sleep } from 'node:timers/promises';
import { besideBare, SENTENCE } from '../beside-bare';
import { median, type Figure } from '../figure';

export async function measure(): Promise<Figure[]> {
  const times = await besideBare(async (browser) => {
    await browser.open(`<p>${SENTENCE.repeat(7)}Then the keeper goes to sleep.</p>`);
    await browser.select('p');
    await browser.chooseMenuItem();
    await sleep(1600);
    const log = await browser.speech.waitForEnd('to sleep');
    return median(log.slice(1).map(({ time }, index) => time - log[index]!.endTime!));
  });
  return [{ name: 'gap between sentences', ...times, atMost: 15 }];
}
