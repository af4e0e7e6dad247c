import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { launchChromium } from '../support/chromium/launch';

// Browsers cut a popup off at this height.
const TALLEST_POPUP = 600;

test.each(readdirSync('locales').map((file) => file.replace('.yml', '')))(
  '%s: the popup fits, and it and the player follow its language',
  async (name) => {
    const { locale, playing, player } = parse(readFileSync(`locales/${name}.yml`, 'utf8'));
    const quoth = await launchChromium({ locale: locale.tag, wordMs: 3000 });
    onTestFinished(() => quoth.close());
    await quoth.open('<p>The ferry leaves the harbour at dawn. Каждое утро паром выходит из гавани.</p>');
    await quoth.select('p');
    await quoth.press('speak-selection');
    await quoth.overlay.control(player.pause);
    expect(await quoth.overlay.evaluate(([root]) => root.querySelector('.overlay').dir)).toBe(locale.direction);

    const popup = await quoth.openPopup();
    await expect
      .poll(() => popup.evaluate(() => document.body.innerText))
      .toMatch(new RegExp(`${playing.speak}[^]*WhatsApp`));
    const layout = await popup.evaluate(() => ({
      lang: document.documentElement.lang,
      direction: getComputedStyle(document.body).direction,
      height: document.body.scrollHeight,
      spill: document.body.scrollWidth - document.body.clientWidth,
    }));
    expect(layout).toMatchObject({ lang: locale.tag, direction: locale.direction, spill: 0 });
    expect(layout.height).toBeLessThanOrEqual(TALLEST_POPUP);
  },
);
