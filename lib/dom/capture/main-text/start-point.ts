import { splitSentences } from '@/lib/core/text/sentences';
import { lastReadEnd } from '@/lib/dom/capture/captures';
import type { MapSegment } from '@/lib/dom/capture/text-builder';
import { flatAncestors, isElement, shadowRootOf } from '@/lib/dom/flat-tree';

/** A place in the page from which to read: from the start of its sentence, or from the next word. */
export interface StartPoint {
  node: Node;
  offset: number;
  from: 'sentence' | 'word';
}

const SENTENCE_REACH = 1500;

function hovered(root: ParentNode): Element | undefined {
  const innermost = Array.from(root.querySelectorAll(':hover')).at(-1);
  const inside = innermost && shadowRootOf(innermost);
  return (inside && hovered(inside)) ?? innermost;
}

/** A right-click leaves the caret where it fell. Where text cannot be selected it does not, and the pointer tells. */
export function clickedPoint(document: Document): StartPoint | undefined {
  const selection = document.getSelection();
  const under = hovered(document);
  const roots = under ? [...flatAncestors(under), under].flatMap((element) => shadowRootOf(element) ?? []) : [];
  const [caret] = selection?.getComposedRanges({ shadowRoots: roots }) ?? [];
  const isUnselectable =
    under && [...flatAncestors(under), under].some((at) => getComputedStyle(at).userSelect === 'none');
  if (caret && !isUnselectable) return { node: caret.startContainer, offset: caret.startOffset, from: 'sentence' };
  return under && { node: under, offset: 0, from: 'sentence' };
}

/** The end of the selection that was last read in this frame. */
export function pointAfterSelection(): StartPoint | undefined {
  const end = lastReadEnd();
  return end?.node.isConnected ? { ...end, from: 'word' } : undefined;
}

function firstOffsetFrom(segments: readonly MapSegment[], { node, offset }: StartPoint): number | undefined {
  const own = segments.find((at) => at.node === node && at.nodeOffset + at.end - at.start > offset);
  if (own) return own.start + Math.max(offset - own.nodeOffset, 0);
  const last = segments.findLastIndex((at) => at.node === node);
  if (last >= 0) return segments[last + 1]?.start;
  const point = node.ownerDocument!.createRange();
  point.setStart(node, Math.min(offset, isElement(node) ? node.childNodes.length : 0));
  const root = node.getRootNode();
  return segments.find((at) => {
    const beside =
      at.node.getRootNode() === root ? at.node : flatAncestors(at.node).findLast((one) => one.getRootNode() === root);
    return beside?.isConnected && point.comparePoint(beside, 0) >= 0;
  })?.start;
}

/** Where a point is in the captured text. Nothing if the text ends before it. */
export function offsetOfPoint(segments: readonly MapSegment[], text: string, point: StartPoint): number | undefined {
  const offset = firstOffsetFrom(segments, point);
  if (offset === undefined) return undefined;
  const start = Math.max(text.lastIndexOf('\n\n', offset), offset - SENTENCE_REACH, 0);
  if (point.from === 'word') {
    // A word that the selection cut is said again whole.
    const isInWord = /^[A-Za-zÀ-ӿ\d]{2}$/.test(text.slice(offset - 1, offset + 1));
    const at = isInWord ? start + text.slice(start, offset).search(/[A-Za-zÀ-ӿ\d]+$/) : offset;
    return /[\p{L}\p{N}]/u.test(text.slice(at)) ? at : undefined;
  }
  const sentences = splitSentences(text.slice(start, offset + SENTENCE_REACH).replace(/(?<!\n)\n(?!\n)/g, ' '));
  return start + (sentences.find(({ end }) => start + end > offset)?.start ?? offset - start);
}
