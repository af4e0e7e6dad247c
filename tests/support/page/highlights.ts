import type { Page } from 'puppeteer-core';

/** The texts that each CSS highlight covers, by its name, over all frames. */
export async function readHighlights(page: Page): Promise<Record<string, string[]>> {
  const byName: Record<string, string[]> = {};
  for (const frame of page.frames()) {
    const found = await frame.evaluate(() =>
      [...CSS.highlights].flatMap(([name, highlight]) =>
        // A static range has no text of its own.
        [...highlight].map((bounds) => {
          const range = document.createRange();
          range.setStart(bounds.startContainer, bounds.startOffset);
          range.setEnd(bounds.endContainer, bounds.endOffset);
          return { name, text: range.toString() };
        }),
      ),
    );
    for (const { name, text } of found) (byName[name] ??= []).push(text);
  }
  return byName;
}
