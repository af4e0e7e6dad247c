import type { FollowOptions, PlaybackView } from '@/lib/core/narrator/view';
import type { Capture } from '@/lib/dom/capture/captures';
import { createAutoScroll } from './auto-scroll';
import { boxOf, type Box } from './geometry';
import { createHighlighter } from './highlighter';
import { rangesOf } from './ranges';

export interface FollowAlong {
  /** Marks the place on the page. False if it cannot: the text is in a field, or has been rewritten. */
  show(view: PlaybackView, options: FollowOptions): boolean;
  /** Where the words being read are drawn. */
  place(): Box | undefined;
  /** The user has scrolled, so Quoth has stopped doing it. */
  isLeftBehind(): boolean;
  isScrolling(): boolean;
  catchUp(): void;
  /** The page has put other content in place of the text, without loading anew. */
  isGone(): boolean;
}

const address = () => location.href.split(/#(?![!/])/)[0];

export function followAlong(capture: Capture, onScrolled: () => void, signal: AbortSignal): FollowAlong {
  const paint = createHighlighter(capture.document, signal);
  const autoScroll = createAutoScroll([document, capture.document], onScrolled, signal);
  const firstAddress = address();
  let current: Range | undefined;
  let sentenceStart: number | undefined;

  return {
    show(view, { highlight, autoScroll: scrolls }) {
      const sentence = rangesOf(capture.segments, view.sentence);
      const word = view.word && sentence.length ? rangesOf(capture.segments, view.word) : [];
      paint(highlight === 'off' ? [] : sentence, highlight === 'word' ? word : []);
      current = word[0] ?? sentence[0];
      if (current && scrolls && view.status === 'speaking')
        autoScroll.show(current, sentenceStart !== view.sentence.start);
      sentenceStart = view.sentence.start;
      return sentence.length > 0;
    },
    place: () => current && boxOf(current),
    isLeftBehind: () => !autoScroll.isFollowing,
    isScrolling: () => autoScroll.isScrolling,
    catchUp() {
      autoScroll.resume();
      if (current) autoScroll.show(current, true);
    },
    // Pages that load more as one scrolls change their address too, but keep the text.
    isGone: () =>
      !capture.document.defaultView ||
      (capture.segments.length > 0 && address() !== firstAddress && !(current && boxOf(current))),
  };
}
