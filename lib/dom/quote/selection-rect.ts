import type { FoundSelection } from '@/lib/dom/selection';

function rectInOwnFrame(selection: FoundSelection): { rect: DOMRect; document: Document } | undefined {
  if (selection.kind === 'field') {
    return { rect: selection.field.getBoundingClientRect(), document: selection.field.ownerDocument };
  }
  const passage = selection.kind === 'passages' ? selection.passages.at(-1) : undefined;
  if (selection.kind !== 'passages' || !passage) return undefined;
  const range = selection.document.createRange();
  range.setStart(passage.startContainer, passage.startOffset);
  range.setEnd(passage.endContainer, passage.endOffset);
  return { rect: range.getBoundingClientRect(), document: selection.document };
}

/** Where the selection is in the top frame's viewport. */
export function selectionRect(selection: FoundSelection): DOMRect | undefined {
  const found = rectInOwnFrame(selection);
  if (!found?.rect.height) return undefined;
  let { x, y } = found.rect;
  for (
    let frame = found.document.defaultView?.frameElement;
    frame;
    frame = frame.ownerDocument.defaultView?.frameElement
  ) {
    const box = frame.getBoundingClientRect();
    [x, y] = [x + box.x, y + box.y];
  }
  return new DOMRect(x, y, found.rect.width, found.rect.height);
}
