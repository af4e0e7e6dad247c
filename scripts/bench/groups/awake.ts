import { besideBare, SENTENCE, timeToFirstUtterance } from '../beside-bare';
import type { Figure } from '../figure';

export async function measure(): Promise<Figure[]> {
  const times = await besideBare((browser) => timeToFirstUtterance(browser, SENTENCE, 'awake'));
  return [{ name: 'one sentence, worker awake', ...times, atMost: 20 }];
}
