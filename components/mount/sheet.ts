import { deepActiveElement } from '@/lib/dom/flat-tree';
import { mountOverlay } from './overlay';

export interface MountedSheet {
  /** Render here. It stays beside the selection and inside the viewport. */
  element: HTMLElement;
  close: () => void;
}

const GAP_PX = 10;
const clamp = (value: number, most: number) => Math.max(GAP_PX, Math.min(value, most - GAP_PX));

function place(sheet: HTMLElement, viewport: HTMLElement, anchor?: DOMRect): void {
  const room = { x: viewport.clientWidth - sheet.offsetWidth, y: viewport.clientHeight - sheet.offsetHeight };
  let [left, top] = [room.x / 2, room.y / 4];
  if (anchor) {
    const [below, above] = [anchor.bottom + GAP_PX, anchor.top - GAP_PX - sheet.offsetHeight];
    left = anchor.left + (anchor.width - sheet.offsetWidth) / 2;
    top = below > room.y - GAP_PX && above >= GAP_PX ? above : below;
  }
  Object.assign(sheet.style, { left: `${clamp(left, room.x)}px`, top: `${clamp(top, room.y)}px` });
}

/** Escape or a press elsewhere closes the sheet, and the focus goes back to where it was. */
export function mountSheet(css: string, anchor: DOMRect | undefined, onClose: () => void): MountedSheet {
  const focusedBefore = deepActiveElement(document) as HTMLElement | null;
  const overlay = mountOverlay(css);
  const { container, root } = overlay;
  const element = document.createElement('div');
  element.className = 'sheet-place';
  container.append(element);
  const sizes = new ResizeObserver(() => place(element, container, anchor));
  for (const box of [element, container]) sizes.observe(box);

  const listeners = new AbortController();
  function close(): void {
    if (listeners.signal.aborted) return;
    const hadFocus = root.activeElement !== null;
    listeners.abort();
    sizes.disconnect();
    onClose();
    overlay.remove();
    if (hadFocus) focusedBefore?.focus({ preventScroll: true });
  }
  function swallow(event: Event): void {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  const options = { capture: true, signal: listeners.signal };
  root.addEventListener('click', (event) => event.isTrusted || swallow(event), options);
  addEventListener('pointerdown', (event) => event.isTrusted && event.target !== root.host && close(), options);
  addEventListener('pagehide', close, options);
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !event.isTrusted) return;
      swallow(event);
      close();
    },
    options,
  );
  return { element, close };
}
