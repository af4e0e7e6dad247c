import { readSettings, updateSettings } from '@/lib/protocol/settings';

/** True the first time that it is asked about a tip, and never again. */
export async function isNewTip(name: string): Promise<boolean> {
  if ((await readSettings()).seenTips.includes(name)) return false;
  let isNew = true;
  // If storage is full, the tip is only given once more.
  await updateSettings(({ seenTips }) => {
    isNew = !seenTips.includes(name);
    return isNew ? { seenTips: [...seenTips, name] } : {};
  }).catch(() => {});
  return isNew;
}
