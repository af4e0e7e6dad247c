import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PlaybackView } from '@/lib/core/narrator/view';

// Marked up rather than highlighted: the page could read a highlight's range, and reach into the shadow root by it.
export function Caption({
  view: { sentence, sentenceText, word = { start: 0, end: 0 }, lang },
}: {
  view: PlaybackView;
}) {
  const mark = useRef<HTMLElement>(null);
  const [start, end] = [word.start, word.end].map((offset) => Math.max(offset - sentence.start, 0));
  useLayoutEffect(() => {
    const box = mark.current?.parentElement;
    if (box) box.scrollTop = mark.current!.offsetTop - box.clientHeight / 3;
  });
  return (
    <p class="player-caption" lang={lang} dir="auto" tabIndex={0}>
      {sentenceText.slice(0, start)}
      <mark ref={mark}>{sentenceText.slice(start, end)}</mark>
      {sentenceText.slice(end)}
    </p>
  );
}
