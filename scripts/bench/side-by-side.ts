import { launchChromium, type Chromium, type ChromiumOptions } from '@/tests/support/chromium/launch';

/** Runs `measure` on two browsers: one with Quoth, and one with the extension in `baselineDir`. */
export async function sideBySide<Result>(
  baselineDir: string,
  options: ChromiumOptions,
  measure: (quoth: Chromium, baseline: Chromium) => Promise<Result>,
): Promise<Result> {
  const quoth = await launchChromium(options);
  try {
    const baseline = await launchChromium({ ...options, extensionDir: baselineDir });
    return await measure(quoth, baseline).finally(() => baseline.close());
  } finally {
    await quoth.close();
  }
}
