import { besideBare, LONG_TEXT, timeToFirstUtterance } from '../beside-bare';
import type { Figure } from '../figure';

export async function measure(): Promise<Figure[]> {
  const times = await besideBare((browser) => timeToFirstUtterance(browser, LONG_TEXT, 'awake'));
  return [{ name: '100,000 characters, worker awake', ...times, atMost: 35 }];
}
