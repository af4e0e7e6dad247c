import axe from 'axe-core';
import type { Page } from 'puppeteer-core';

// Runs in the page.
export async function runAxe(context: axe.ElementContext = document): Promise<string[]> {
  const values = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  // Contrast cannot be judged halfway through a fade.
  const moving = document.getAnimations().filter((animation) => animation.effect?.getTiming().iterations !== Infinity);
  await Promise.allSettled(moving.map((animation) => animation.finished));
  const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(context, {
    runOnly: { type: 'tag', values },
  });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
}

export const loadAxe = async (page: Page): Promise<void> => void (await page.evaluate(`${axe.source};0`));

/** One line for each fault that axe-core finds against WCAG 2.2 AA and its best practices. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await loadAxe(page);
  return page.evaluate(`(${runAxe})()`) as Promise<string[]>;
}
