import { deepActiveElement } from '@/lib/dom/flat-tree';
import { boxOf, scrollersAround, shifted, type Box } from './geometry';

// Sticky headers live at the top of the window, and the player at the bottom.
const WINDOW_MARGIN = { top: 0.12, bottom: 110 };
const RESTING_PLACE = 0.3;
// A scroll of Quoth's own lasts until its `scrollend`, and a moment more for a second box that is still gliding.
const OWN_SCROLL_MS = { longest: 2500, afterEvent: 200 };
const LEAST_USER_SCROLL_PX = 8;
const SCROLL_KEYS = /^(PageUp|PageDown|Home|End|ArrowUp|ArrowDown)$/;

/** In a field, a menu or a slider (Quoth's own too) these keys move something else than the page. */
const takesKeys = (element: Element | null) =>
  !!element?.matches('input, textarea, select, :read-write, [role=slider], [role=textbox]');

function distanceToShow(place: Box, port: Box, isWindow: boolean): { top: number; left: number } {
  const height = port.bottom - port.top;
  const top = port.top + (isWindow ? height * WINDOW_MARGIN.top : 0);
  const bottom = port.bottom - (isWindow ? Math.min(WINDOW_MARGIN.bottom, height / 4) : 0);
  const isShown = place.top >= top && (place.bottom <= bottom || place.top <= port.top + height * RESTING_PLACE + 1);
  const isBeside = place.right < port.left + 1 || place.left > port.right - 1;
  return {
    top: isShown ? 0 : place.top - port.top - height * RESTING_PLACE,
    left: isBeside ? (place.left + place.right - port.left - port.right) / 2 : 0,
  };
}

/** Keeps the place in view until the user scrolls; after that, only when asked to again. */
export function createAutoScroll(documents: Document[], onUserScroll: () => void, signal: AbortSignal) {
  let isFollowing = true;
  let ownScrollEnds = 0;
  let last: { range: Range; top?: number } | undefined;

  function yieldToUser(): void {
    isFollowing = false;
    onUserScroll();
  }
  // Scroll bars and find-in-page send no input event. Scroll anchoring sends a scroll event, but moves no text.
  function onScroll(): void {
    if (!last) return;
    const [before, now] = [last.top, boxOf(last.range)?.top];
    if (performance.now() < ownScrollEnds) {
      ownScrollEnds = Math.max(ownScrollEnds, performance.now() + OWN_SCROLL_MS.afterEvent);
      last.top = now;
    } else if (before !== undefined && now !== undefined && Math.abs(now - before) > LEAST_USER_SCROLL_PX) {
      yieldToUser();
    }
  }
  const onScrollEnd = () => (ownScrollEnds = Math.min(ownScrollEnds, performance.now() + OWN_SCROLL_MS.afterEvent));
  const options = { capture: true, passive: true, signal };
  for (const document of new Set(documents)) {
    document.addEventListener('scroll', onScroll, options);
    document.addEventListener('scrollend', onScrollEnd, options);
    document.addEventListener('wheel', ({ ctrlKey }) => ctrlKey || yieldToUser(), options);
    document.addEventListener('touchmove', yieldToUser, options);
    document.addEventListener(
      'keydown',
      ({ key }) => SCROLL_KEYS.test(key) && !takesKeys(deepActiveElement(document)) && yieldToUser(),
      options,
    );
  }

  return {
    get isFollowing() {
      return isFollowing;
    },
    get isScrolling() {
      return performance.now() < ownScrollEnds;
    },
    resume(): void {
      isFollowing = true;
    },
    /** Only a jump to another place redirects a scroll that is under way. */
    show(range: Range, isJump: boolean): void {
      let place = boxOf(range);
      last = { range, top: place?.top };
      if (!place || !isFollowing || (!isJump && performance.now() < ownScrollEnds)) return;
      const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth';
      for (const { target, port } of scrollersAround(range.startContainer)) {
        const distance = withinReach(target, distanceToShow(place, port, target === window));
        if (Math.abs(distance.top) < 1 && !distance.left) continue;
        target.scrollBy({ ...distance, behavior });
        ownScrollEnds = performance.now() + OWN_SCROLL_MS.longest;
        place = shifted(place, { top: -distance.top, left: -distance.left });
      }
    },
  };
}

/** At the page's start or end there is less left to scroll than one would like. */
function withinReach(target: Element | Window, distance: { top: number; left: number }) {
  const element = 'document' in target ? target.document.scrollingElement : target;
  if (!element || element.scrollTop < 0) return distance;
  const below = element.scrollHeight - element.clientHeight - element.scrollTop;
  return { ...distance, top: Math.min(Math.max(distance.top, -element.scrollTop), below) };
}
