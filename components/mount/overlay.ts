import { OVERLAY_TAG } from '@/lib/dom/overlay-tag';
import { addStyles } from '@/lib/dom/styles';
import { uiDirection, uiLanguage } from '@/lib/platform/i18n';

export interface Overlay {
  /** Render here. It covers the viewport and lets clicks through; a child sets `pointer-events: auto`. */
  container: HTMLElement;
  root: ShadowRoot;
  remove(): void;
}

// Important rules of a shadow root beat the page's, even its important ones.
const ISOLATION = `
  :host { all: initial !important; display: contents !important; }
  :host::before, :host::after { content: none !important; }
  .overlay {
    position: fixed; inset: 0; inline-size: auto; block-size: auto; margin: 0; padding: 0; border: 0;
    overflow: visible; background: none; pointer-events: none; user-select: none;
  }`;

/** A layer above the page, in a closed shadow root that the page's scripts and styles cannot reach. */
export function mountOverlay(css: string): Overlay {
  const host = document.createElement(OVERLAY_TAG);
  const root = host.attachShadow({ mode: 'closed' });
  addStyles(root, ISOLATION + css);
  const container = document.createElement('div');
  Object.assign(container, { className: 'overlay', popover: 'manual', lang: uiLanguage(), dir: uiDirection() });
  root.append(container);
  // The page's own shortcuts must not fire for keys pressed in Quoth's controls.
  for (const type of ['keydown', 'keyup', 'keypress']) root.addEventListener(type, (event) => event.stopPropagation());
  // Everything outside a modal dialog is inert.
  (document.querySelector('dialog:modal') ?? document.documentElement).append(host);
  container.showPopover();
  return { container, root, remove: () => host.remove() };
}

/** SVG and XML documents cannot hold an overlay. */
export const canHoldOverlay = (): boolean =>
  /^(text\/(html|plain)|application\/(xhtml\+xml|json|pdf))$/.test(document.contentType);
