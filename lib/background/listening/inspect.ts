import type { Gesture } from '@/lib/background/gesture';
import { refusalNotice } from '@/lib/background/notices/refusals';
import { normalizeTag } from '@/lib/core/language/tags';
import { siteOf } from '@/lib/core/site';
import { LONGEST_WINDOW, type SourceText } from '@/lib/core/speech/source-text';
import { longestFirst } from '@/lib/core/text/span';
import { userLanguages } from '@/lib/platform/user-languages';
import type { Inspection } from '@/lib/protocol/listening';
import { captureTab } from './capture-tab';
import { languageDetector } from './environment';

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
