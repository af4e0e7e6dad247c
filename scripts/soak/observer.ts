import type { Page } from 'puppeteer-core';
import type { PlaybackView } from '@/lib/core/narrator/view';
import type { Chromium } from '@/tests/support/chromium/launch';
import { numbersIn } from './story';

/** A run of words that was heard. `reached` is `first - 1` if none was. */
export interface Heard {
  time: number;
  voice: string;
  first: number;
  reached: number;
}

interface Seen {
  /** What Quoth said of the voices that it plays itself, which the recorder cannot hear. */
  own: { time: number; voice: string; text: string }[];
  notices: number;
  changes: number;
}

declare const seen: Seen;

/** Watches from one of Quoth's own tabs, so that looking wakes no worker. */
export async function observe(quoth: Chromium, tab: Page) {
  await tab.evaluate(() => {
    Object.assign(globalThis, { seen: { own: [], notices: 0, changes: 0 } });
    let lastOwn: string | undefined;
    chrome.storage.session.onChanged.addListener(({ playbackView, notice }) => {
      const view = playbackView?.newValue as PlaybackView | undefined;
      if (notice?.newValue) seen.notices++;
      if (!playbackView) return;
      seen.changes++;
      const own = view?.status === 'speaking' && !view.voiceName.startsWith('Test') ? view : undefined;
      if (own && own.sentenceText !== lastOwn)
        seen.own.push({ time: Date.now(), voice: own.voiceName, text: own.sentenceText });
      lastOwn = own?.sentenceText;
    });
  });

  return async function look() {
    const { playbackView, finishedReading, own, notices, changes } = await tab.evaluate(async () => ({
      ...(await chrome.storage.session.get<{ playbackView?: PlaybackView; finishedReading?: unknown }>([
        'playbackView',
        'finishedReading',
      ])),
      ...seen,
    }));
    const log = await quoth.speech.log();
    const heard: Heard[] = [
      ...log.map(({ time, voice, text, word }) => {
        const [first = 0] = numbersIn(text);
        return { time, voice, first, reached: numbersIn(word)[0] ?? first - 1 };
      }),
      ...own.map(({ time, voice, text }) => ({
        time,
        voice,
        first: numbersIn(text)[0]!,
        reached: numbersIn(text).at(-1)!,
      })),
    ].sort((a, b) => a.time - b.time);
    return {
      view: playbackView,
      status: playbackView?.status ?? 'idle',
      lingers: !!finishedReading,
      heard,
      notices,
      changes,
      recordedVoices: log.filter(({ outcome }) => outcome === 'speaking').map(({ voice }) => voice),
    };
  };
}

export type Sight = Awaited<ReturnType<Awaited<ReturnType<typeof observe>>>>;
