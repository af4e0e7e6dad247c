import { flatAncestors, flatChildren, isElement, isShadowRoot, isText } from './flat-tree';
import { isSideNote } from './rendering';
import type { Passage } from './selection';
import { hidesItsContent, hidesItsText, isFoldedAway } from './visibility';

export type WalkStep =
  /** `isAncestor`: the element began before the passage did. */
  | { kind: 'open'; element: Element; style: CSSStyleDeclaration; isAncestor: boolean }
  | { kind: 'close'; element: Element; style: CSSStyleDeclaration }
  /** `style` is the parent's. `isMoved`: it is in a side note, which comes after its paragraph. */
  | { kind: 'text'; node: Text; start: number; end: number; style: CSSStyleDeclaration; isMoved?: boolean };

export type ElementTest = (element: Element, style: CSSStyleDeclaration) => boolean;

interface Level {
  element: Element;
  style: CSSStyleDeclaration;
  children: Node[];
  next: number;
  /** Side notes that wait for the end of this block. */
  notes?: Element[];
  isMoved?: boolean;
}

/** A boundary as a path from the root: it lies in or before `node`, or at the end of the last ancestor. */
function locate(container: Node, offset: number): { ancestors: Element[]; node?: Node } {
  const node =
    container.nodeType === Node.DOCUMENT_NODE || isElement(container) || isShadowRoot(container)
      ? container.childNodes[offset]
      : container;
  if (node) return { ancestors: flatAncestors(node), node };
  return { ancestors: isElement(container) ? [...flatAncestors(container), container] : flatAncestors(container) };
}

/**
 * Walks the visible content of a passage as it is rendered, lazily and without recursion. The elements around its
 * start are opened first, and every opened element is closed. `skip` leaves out more elements, though not those.
 * `onLost` is called for each node that the page has removed since the walk began.
 */
export function* walkPassage(passage: Passage, skip?: ElementTest, onLost?: () => void): Generator<WalkStep> {
  const { startContainer, startOffset, endContainer, endOffset } = passage;
  const view = (startContainer.ownerDocument ?? (startContainer as Document)).defaultView;
  if (!view) return;
  // What a shadow host or a slot shows is not among its own children.
  const firstShown = isElement(startContainer) && !startOffset ? flatChildren(startContainer)[0] : undefined;
  const start = firstShown
    ? { ancestors: flatAncestors(firstShown), node: firstShown }
    : locate(startContainer, startOffset);
  const end = locate(endContainer, endOffset);
  const aroundEnd = new Set<Node>(end.ancestors);
  const levels: Level[] = [];

  for (const [depth, element] of start.ancestors.entries()) {
    const style = view.getComputedStyle(element);
    const children = flatChildren(element);
    const inner = start.ancestors[depth + 1];
    const at = inner ?? start.node;
    const index = at ? children.indexOf(at) : children.length;
    const next = hidesItsContent(element, style) ? children.length : Math.max(index, 0) + (inner ? 1 : 0);
    levels.push({ element, style, children, next });
    yield { kind: 'open', element, style, isAncestor: true };
    if (next === children.length && hidesItsContent(element, style)) break;
  }

  let isDone = false;
  for (let level; (level = levels.at(-1));) {
    const node: Node | undefined = isDone && !level.isMoved ? undefined : level.children[level.next++];
    const note = node ? undefined : level.notes?.shift();
    if (note) {
      const style = view.getComputedStyle(note);
      levels.push({ element: note, style, children: flatChildren(note), next: 0, isMoved: true });
      yield { kind: 'open', element: note, style, isAncestor: false };
    } else if (!node) {
      levels.pop();
      isDone ||= aroundEnd.has(level.element);
      yield { kind: 'close', element: level.element, style: level.style };
    } else if (!node.isConnected) {
      onLost?.();
    } else if (node === end.node && node !== endContainer) {
      isDone = true;
    } else if (isText(node)) {
      isDone ||= node === endContainer;
      const from = node === startContainer ? startOffset : 0;
      const to = node === endContainer ? endOffset : node.length;
      if (to > from && !hidesItsText(level.style) && !isFoldedAway(node)) {
        yield { kind: 'text', node, start: from, end: to, style: level.style, isMoved: level.isMoved };
      }
    } else if (isElement(node)) {
      const style = view.getComputedStyle(node);
      if (hidesItsContent(node, style) || skip?.(node, style)) {
        isDone ||= aroundEnd.has(node);
      } else if (isSideNote(node, style) && !aroundEnd.has(node)) {
        const block = levels.findLast((around) => !around.style.display.startsWith('inline')) ?? level;
        (block.notes ??= []).push(node);
      } else {
        levels.push({ element: node, style, children: flatChildren(node), next: 0, isMoved: level.isMoved });
        yield { kind: 'open', element: node, style, isAncestor: false };
      }
    } else {
      isDone ||= node === endContainer;
    }
  }
}
