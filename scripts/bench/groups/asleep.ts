import { besideBare, SENTENCE, timeToFirstUtterance } from '../beside-bare';
import type { Figure } from '../figure';

export async function measure(): Promise<Figure[]> {
  const times = await besideBare((browser) => timeToFirstUtterance(browser, SENTENCE, 'asleep'));
  return [{ name: 'one sentence, worker asleep', ...times, atMost: 80 }];
}
