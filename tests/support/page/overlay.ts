import type { Page } from 'puppeteer-core';
import type { Input } from '../desktop/input';
import type { Rect } from '../desktop/screen';
import { until } from '../until';
import { loadAxe, runAxe } from './axe';
import { centerOf, screenOrigin } from './select';

/** Calls the function in `source` with the closed shadow roots of the hosts that match, and returns its JSON result. */
export type CallWithRoots = (page: Page, hostSelector: string, source: string) => Promise<unknown>;

export interface Control {
  name: string;
  tag: string;
  value?: string;
  disabled: boolean;
  focused: boolean;
  /** In the viewport. */
  rect: Rect;
}

// Runs in the page.
function listControls(roots: ShadowRoot[]): Control[] {
  return roots.flatMap((root) =>
    [...root.querySelectorAll<HTMLInputElement>('button, a[href], input, select, textarea, summary, [tabindex]')]
      .filter((control) => control.checkVisibility({ visibilityProperty: true }))
      .map((control) => ({
        name: (
          root.getElementById(control.getAttribute('aria-labelledby') ?? '')?.textContent ||
          control.ariaLabel ||
          control.labels?.[0]?.textContent ||
          control.textContent ||
          control.title
        ).trim(),
        tag: control.localName,
        value: control.value,
        disabled: control.matches(':disabled, [aria-disabled=true]'),
        focused: root.activeElement === control,
        rect: control.getBoundingClientRect().toJSON() as Rect,
      })),
  );
}

const matches = (text: string, wanted: string | RegExp) =>
  typeof wanted === 'string' ? text === wanted : wanted.test(text);

/** What Quoth draws in a page (player, toast, share sheet), which the page's own scripts cannot see. */
export function createOverlay(page: () => Page, input: Input, callWithRoots: CallWithRoots) {
  const call = (source: string) => callWithRoots(page(), 'quoth-overlay', source);
  const evaluate = <Args extends unknown[], Result>(
    fn: (roots: ShadowRoot[], ...args: Args) => Result,
    ...args: Args
  ) => call(`(...roots) => (${fn})(roots, ...${JSON.stringify(args)})`) as Promise<Awaited<Result>>;
  const controls = () => evaluate(listControls);
  const text = () =>
    evaluate((roots) =>
      roots
        .flatMap((root) => [...root.querySelectorAll<HTMLElement>('.overlay')].map((layer) => layer.innerText))
        .join('\n')
        .trim(),
    );
  const control = (name: string | RegExp) =>
    until(`a control named ${name}`, async () => (await controls()).find((found) => matches(found.name, name)));

  return {
    evaluate,
    controls,
    control,
    text,
    /** Waits until the visible text holds this, and returns all of it. */
    waitForText: (wanted: string | RegExp) =>
      until(`the page to show ${wanted}`, async () => {
        const shown = await text();
        return (typeof wanted === 'string' ? shown.includes(wanted) : wanted.test(shown)) && shown;
      }),
    /** Clicks with the real mouse, once the control is enabled and has stopped moving. */
    async click(name: string | RegExp): Promise<void> {
      let previous = '';
      const { rect } = await until(`the control ${name} to settle`, async () => {
        const found = await control(name);
        const isStill = previous === (previous = JSON.stringify(found.rect));
        return isStill && !found.disabled && found;
      });
      const [origin, center] = [await screenOrigin(page()), centerOf(rect)];
      await input.click({ x: origin.x + center.x, y: origin.y + center.y });
    },
    /** Runs axe-core on the overlays alone. It opens their roots to the page, so load a new page afterwards. */
    async accessibilityFaults(): Promise<string[]> {
      await loadAxe(page());
      return call(`async (...roots) => {
        if (!roots.length) throw new Error('The page has no overlay to check');
        for (const root of roots) Object.defineProperty(root.host, 'shadowRoot', { value: root, configurable: true });
        const moving = roots.flatMap((root) => root.getAnimations()).filter((a) => a.effect.getTiming().iterations !== Infinity);
        await Promise.allSettled(moving.map((animation) => animation.finished));
        return (${runAxe})(roots.map((root) => root.host));
      }`) as Promise<string[]>;
    },
  };
}
