import { isElement } from '@/lib/dom/flat-tree';
import { OVERLAY_TAG } from '@/lib/dom/overlay-tag';
import type { Point } from './reading-document';

const CONTROL = `a[href],button,label,summary,select,input,video,audio,[onclick],[role=button],[role=link],[role=tab],[role=checkbox],[role=option],[role=menuitem],${OVERLAY_TAG}`;
const LONGEST_SLIP_PX = 5;
// A double click selects a word, and its first click must not move the reading.
const SECOND_CLICK_MS = 280;

function isOnControl(event: Event): boolean {
  const path = event.composedPath().filter((target): target is HTMLElement => isElement(target as Node));
  const [target] = path;
  if (!target || target.isContentEditable) return true;
  return getComputedStyle(target).cursor === 'pointer' || path.some((element) => element.matches(CONTROL));
}

/** Reports the place of a plain click on text. Links, controls, drags and double clicks stay the page's. */
export function onTextClick<Place>(
  document: Document,
  placeAt: (point: Point) => Place | undefined,
  onClick: (place: Place) => void,
  signal: AbortSignal,
): void {
  let pressed: Point | undefined;
  let waiting: ReturnType<typeof setTimeout> | undefined;

  function onPress({ clientX: x, clientY: y }: PointerEvent): void {
    clearTimeout(waiting);
    pressed = { x, y };
  }
  function onRelease(event: MouseEvent): void {
    const { clientX: x, clientY: y } = event;
    const isPlain =
      event.detail === 1 && !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    const isDrag = !pressed || Math.hypot(x - pressed.x, y - pressed.y) > LONGEST_SLIP_PX;
    if (!event.isTrusted || !isPlain || isDrag || isOnControl(event)) return;
    const place = placeAt({ x, y });
    if (place) waiting = setTimeout(() => event.defaultPrevented || signal.aborted || onClick(place), SECOND_CLICK_MS);
  }
  document.addEventListener('pointerdown', onPress, { capture: true, signal });
  document.addEventListener('click', onRelease, { capture: true, signal });
}
