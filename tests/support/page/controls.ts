import type { ElementHandle, Page } from 'puppeteer-core';
import { until } from '../until';

/** Drops the invisible marks that keep a name's direction. */
const visible = (text: string) => text.replace(/[\u2066-\u2069]/g, '');

/** The controls of one of the extension's pages, found by role and name as a screen reader finds them. */
export function controlsOf(page: Page) {
  const find = <Control extends HTMLElement = HTMLSelectElement>(role: string, name: string) =>
    until(`a ${role} named "${name}"`, () => page.$(`::-p-aria([name="${name}"][role="${role}"])`)) as Promise<
      ElementHandle<Control>
    >;
  const text = async () =>
    visible(
      await page.evaluate(() =>
        // A closed menu's options are not on show.
        [...document.querySelectorAll('select')].reduce(
          (all, menu) => all.replace(menu.innerText, ''),
          document.body.innerText,
        ),
      ),
    );
  const options = async (name: string) =>
    (await (await find('combobox', name)).evaluate((menu) => [...menu.options].map(({ text }) => text))).map(visible);

  return {
    page,
    find,
    text,
    options,
    shows: (wanted: string) =>
      until(`"${wanted}"`, async () => (await text()).includes(wanted)).catch(async (error) => {
        throw new Error(`${error.message}. The page shows:\n${await text()}`);
      }),
    click: async (name: string, role = 'button') => (await find(role, name)).click(),
    selected: async (name: string) =>
      visible(await (await find('combobox', name)).evaluate((menu) => menu.selectedOptions[0]?.text ?? '')),
    /** Picks the first option whose text starts so, once it is there. */
    async choose(name: string, start: string): Promise<void> {
      const position = await until(
        `the option "${start}"`,
        async () => (await options(name)).findIndex((option) => option.startsWith(start)) + 1,
      );
      const menu = await find('combobox', name);
      await menu.select(await menu.evaluate((element, index) => element.options[index]!.value, position - 1));
    },
    async fill(name: string, value: string): Promise<void> {
      const field = await find<HTMLInputElement>('textbox', name);
      await field.evaluate((element) => (element.focus(), element.select()));
      await (value ? page.keyboard.sendCharacter(value) : page.keyboard.press('Backspace'));
    },
    /** Moves a slider by its arrow keys. */
    async slide(name: string, steps: number): Promise<void> {
      const slider = await find('slider', name);
      for (let step = 0; step < Math.abs(steps); step++) await slider.press(steps > 0 ? 'ArrowUp' : 'ArrowDown');
    },
  };
}
