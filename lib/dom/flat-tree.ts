// The tree as it is rendered: shadow roots in place of their hosts' children, slotted nodes inside their slots.
// Node types are compared by number because `instanceof` fails for nodes of another frame.

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
export const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;

const SHADOW_HOSTS = /-|^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

/** Open or closed. Never one of the browser's own, as in `<video>` or `<details>`. */
export function shadowRootOf(element: Element): ShadowRoot | null {
  if (!SHADOW_HOSTS.test(element.localName)) return null;
  if ('openOrClosedShadowRoot' in element) return element.openOrClosedShadowRoot as ShadowRoot | null;
  const canSeeClosed = typeof chrome !== 'undefined' && chrome.dom && element.namespaceURI?.endsWith('xhtml');
  return element.shadowRoot ?? (canSeeClosed ? chrome.dom.openOrClosedShadowRoot(element as HTMLElement) : null);
}

export function flatChildren(element: Element): Node[] {
  const assigned = element.localName === 'slot' ? ((element as HTMLSlotElement).assignedNodes?.() ?? []) : [];
  if (assigned.length) return assigned;
  // Faster than `childNodes`, which makes a list and an iterator for each element.
  const children: Node[] = [];
  for (let child = (shadowRootOf(element) ?? element).firstChild; child; child = child.nextSibling)
    children.push(child);
  return children;
}

export function flatParent(node: Node): Element | null {
  if (isShadowRoot(node)) return node.host;
  const parent = node.parentNode;
  if (!parent) return null;
  if (isShadowRoot(parent)) return parent.host;
  if (!isElement(parent)) return null;
  // `assignedSlot` hides the slots of closed roots.
  const slots = Array.from(shadowRootOf(parent)?.querySelectorAll('slot') ?? []);
  return slots.find((slot) => slot.assignedNodes().includes(node)) ?? parent;
}

/** Outermost first, without the node itself. */
export function flatAncestors(node: Node): Element[] {
  const ancestors: Element[] = [];
  for (let parent = flatParent(node); parent; parent = flatParent(parent)) ancestors.push(parent);
  return ancestors.reverse();
}

/** The focused element, inside shadow roots too. */
export function deepActiveElement(document: Document): Element | null {
  let active = document.activeElement;
  for (let inner; active && (inner = shadowRootOf(active)?.activeElement);) active = inner;
  return active;
}
