import { estimateSeconds } from '@/lib/core/text/duration';
import type { Bookmark, Cue } from './narrator';
import type { ReadingRequest } from './reading-request';
import type { PlaybackView } from './view';

const SAMPLE_LENGTH = 1500;

/** Makes the views of one reading. The pace comes from the text's start, so that the time left falls steadily. */
export function viewMaker(id: string, { kind, tabId, source }: ReadingRequest) {
  let secondsPerUnit: number | undefined;
  return (text: string, { status, offset, slowdown, forced }: Bookmark, cue: Cue): PlaybackView => {
    const sample = source!.text.slice(0, SAMPLE_LENGTH);
    secondsPerUnit ??= estimateSeconds(sample) / sample.length;
    return {
      id,
      status,
      source: kind,
      tabId,
      section: 0,
      sentence: cue.sentence,
      sentenceText: text.slice(cue.sentence.start, cue.sentence.end),
      word: cue.word,
      lang: cue.lang,
      forcedLang: forced.lang,
      voiceName: cue.voice.name,
      rate: cue.rate,
      progress: Math.min(offset / text.length, 1),
      secondsLeft: (Math.max(text.length - offset, 0) * secondsPerUnit * slowdown) / cue.rate,
    };
  };
}
