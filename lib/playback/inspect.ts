import { normalizeTag } from '@/lib/language/tags';
import type { Inspection } from '@/lib/messaging/reading';
import { refusalNotice } from '@/lib/notices/refusals';
import { captureTab } from '@/lib/tabs/capture-tab';
import type { Gesture } from '@/lib/tabs/gesture';
import { siteOf } from '@/lib/tabs/site';
import { LONGEST_WINDOW, type SourceText } from '@/lib/speech/source-text';
import { languageDetector } from './environment';
import { userLanguages } from '@/lib/user-languages';
import { longestFirst } from '@/lib/text/span';

async function detectStart({ text: whole, marked, pageLang, context }: SourceText) {
  const text = whole.slice(0, LONGEST_WINDOW).replace(/[\ud800-\udbff]$/, '');
  const runs = await languageDetector().detectRuns(text, {
    pageLang,
    context,
    userLangs: userLanguages(),
    marked: marked
      .filter(({ start }) => start < text.length)
      .map((run) => ({ ...run, end: Math.min(run.end, text.length) })),
  });
  return { text, runs };
}

/** What the popup shows of a tab before anything is spoken. */
export async function inspectTab(gesture: Gesture): Promise<Inspection> {
  const found = await captureTab(gesture);
  const empty = { text: '', isTruncated: false, runs: [], site: siteOf(gesture.url) };
  if (found.kind === 'refused') return { ...empty, kind: 'unreadable', problem: refusalNotice(found.refusal).text };
  const source = found.request?.source;
  const { text, runs } = source ? await detectStart(source) : empty;
  if (found.kind === 'none') {
    const [longest] = runs.toSorted(longestFirst);
    return { ...empty, kind: 'none', pageLang: longest?.lang ?? normalizeTag(found.pageLang) };
  }
  const isTruncated = !source?.isComplete || source.text.length > text.length;
  return { ...empty, kind: 'selection', text, runs, isTruncated, pageLang: normalizeTag(source?.pageLang) };
}
