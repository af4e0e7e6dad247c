import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Span } from '@/lib/core/text/span';

interface Props {
  text: string;
  sentence?: Span;
  word?: Span;
  lang?: string;
}

function highlight(name: string, node: Node | null | undefined, span: Span | undefined, priority: number) {
  if (!(node instanceof Text) || !span || span.start < 0 || span.end > node.length) return undefined;
  const range = new Range();
  range.setStart(node, span.start);
  range.setEnd(node, span.end);
  CSS.highlights.set(name, Object.assign(new Highlight(range), { priority }));
  return range;
}

/** Scrolls only the box around the text, never the page. */
function keepInView(range: Range, box: Element): void {
  const [place, frame] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
  if (place.top < frame.top || place.bottom > frame.bottom) box.scrollTop += place.top - frame.top - frame.height / 4;
}

/**
 * Text with the sentence and the word being read, inside a `follow-box` that scrolls. Highlights need no new layout,
 * so a word costs the same in a long text as in a short one. A page has one of these.
 */
export function FollowedText({ text, sentence, word, lang }: Props) {
  const element = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    const node = element.current?.firstChild;
    const ranges = [highlight('quoth-word', node, word, 1), highlight('quoth-sentence', node, sentence, 0)];
    const [place, box] = [ranges.find(Boolean), element.current?.closest('.follow-box')];
    if (place && box) keepInView(place, box);
    return () => CSS.highlights.clear();
  }, [text, sentence?.start, sentence?.end, word?.start, word?.end]);
  return (
    <p class="followed-text" ref={element} lang={lang} dir="auto">
      {text}
    </p>
  );
}
