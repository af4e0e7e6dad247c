import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium/launch';

let quoth;
beforeAll(async () => void (quoth = await launchChromium({ audio: true, mediaKeys: true })));
afterAll(() => quoth?.close());

const sentence = async () => (await quoth.highlights())['quoth-sentence']?.join('');
const days = (line) => ['1', '2', '3'].map((day) => `<p>${day}: ${Array(12).fill(line).join(', ')}.</p>`).join('');

test.each([
  ['a system voice', 'en', 'the ferry leaves the harbour long before the sun comes up'],
  ['the built-in voice', 'it', 'il traghetto lascia il porto molto prima che sorga il sole'],
])(
  'the media keys steer %s, also once the worker has stopped, and the system shows the title',
  async (_, lang, line) => {
    await quoth.reset();
    await quoth.speech.setWordMs(500);
    await quoth.open(days(line), { lang, title: 'Harbour notes' });
    await quoth.select('body');
    await quoth.press('speak-selection');
    await expect.poll(quoth.mediaKeys.shown).toEqual({ status: 'Playing', title: 'Harbour notes' });

    await quoth.mediaKeys.press('Next');
    await expect.poll(sentence).toMatch(/^2:/);
    await quoth.mediaKeys.press('PlayPause');
    await quoth.overlay.control('Resume');
    await expect.poll(quoth.mediaKeys.shown).toMatchObject({ status: 'Paused' });

    await quoth.worker.stop();
    await quoth.mediaKeys.press('PlayPause');
    await quoth.overlay.control('Pause');
    await quoth.mediaKeys.press('Previous');
    await expect.poll(sentence).toMatch(/^1:/);

    await quoth.overlay.click('Stop');
    await expect.poll(quoth.mediaKeys.shown).toMatchObject({ status: 'Stopped' });
  },
);
