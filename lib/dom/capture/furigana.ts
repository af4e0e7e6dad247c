import { isElement } from '@/lib/dom/flat-tree';
import type { Span } from '@/lib/core/text/span';
import type { TextBuilder } from './text-builder';

const KANA = /^[ー・]*[ぁ-ゖァ-ヺ][ぁ-ゖァ-ヺーゝゞヽヾ・]*$/;

const isPadding = (node: Node) => (isElement(node) ? node.localName === 'rp' : !node.nodeValue?.trim());
const isReading = (node: Node) => isElement(node) && /^rtc?$/.test(node.localName);

/** The ruby text straight after a node. Nothing if more of the base comes first. */
function readingAfter(node: Node, ruby: Element): string | undefined {
  let reading: string | undefined;
  for (let at: Node | null = node; at && at !== ruby && reading === undefined; at = at.parentNode) {
    for (let next = at.nextSibling; next; next = next.nextSibling) {
      if (isReading(next)) reading = (reading ?? '') + next.textContent!;
      else if (!isPadding(next)) return reading;
    }
  }
  return reading;
}

function startsBase(node: Node, ruby: Element): boolean {
  for (let at: Node | null = node; at && at !== ruby; at = at.parentNode) {
    for (let previous = at.previousSibling; previous; previous = previous.previousSibling) {
      if (!isPadding(previous)) return isReading(previous);
    }
  }
  return true;
}

/** Follows the text of one `<ruby>`, and gives each whole base its reading if that is in kana. */
export function furiganaOf(ruby: Element, builder: TextBuilder): (node: Text, taken: Span, start: number) => void {
  let base: { start: number; isWhole: boolean } | undefined;
  return (node, taken, start) => {
    base ??= { start, isWhole: startsBase(node, ruby) };
    base.isWhole &&= !(node.data.slice(0, taken.start) + node.data.slice(taken.end)).trim();
    const said = readingAfter(node, ruby)?.replace(/\s/g, '');
    if (said === undefined) return;
    if (base.isWhole && KANA.test(said)) builder.readings.push({ start: base.start, end: builder.text.length, said });
    base = undefined;
  };
}
