/**
 * A drag over the space between absolutely placed lines would select up to the page's start or end. So while the user
 * drags, an element that covers the page stands in the DOM beside the last text that was reached.
 */
export function steadySelection(container: HTMLElement, signal: AbortSignal): void {
  const cover = Object.assign(document.createElement('div'), { className: 'selection-cover' });
  let isDragging = false;
  function end() {
    isDragging = false;
    cover.remove();
  }
  function follow() {
    const selection = getSelection();
    const span = selection?.focusNode instanceof Text ? selection.focusNode.parentElement : null;
    if (!isDragging || !span?.matches('.text-layer > span')) return;
    const isBackwards = selection?.direction === 'backward';
    if (isBackwards ? span.previousSibling === cover : span.nextSibling === cover) return;
    span[isBackwards ? 'before' : 'after'](cover);
  }
  container.addEventListener('pointerdown', ({ button }) => (isDragging = button === 0), { signal });
  document.addEventListener('selectionchange', follow, { signal });
  for (const type of ['pointerup', 'pointercancel', 'blur']) addEventListener(type, end, { signal });
}
