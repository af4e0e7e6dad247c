import type { Frame, Page } from 'puppeteer-core';
import type { Point } from '../desktop/input';
import type { Rect } from '../desktop/screen';

/** An element's whole text, or a part of it by its words or by offsets into `textContent`. */
export type TextTarget = string | { selector?: string; text?: string; start?: number; end?: number };

// Runs in the page, so it stands alone.
function locate(element: Element, part: Exclude<TextTarget, string>, selects: boolean) {
  const field = element instanceof HTMLTextAreaElement || element instanceof HTMLInputElement ? element : undefined;
  const content = field?.value ?? element.textContent ?? '';
  const start = part.text === undefined ? (part.start ?? 0) : content.indexOf(part.text);
  if (start < 0) throw new Error(`The element does not hold "${part.text}"`);
  const end = part.text === undefined ? (part.end ?? content.length) : start + part.text.length;

  if (selects) {
    (document.activeElement as HTMLElement | null)?.blur();
    window.focus();
    if (field || (element as HTMLElement).isContentEditable) (element as HTMLElement).focus();
    field?.setSelectionRange(start, end);
  }
  if (field) return { text: content.slice(start, end), rect: undefined };

  const pieces: Range[] = [];
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let offset = 0; texts.nextNode() && offset < end; offset += (texts.currentNode as Text).length) {
    const node = texts.currentNode as Text;
    if (offset + node.length <= start) continue;
    const piece = document.createRange();
    piece.setStart(node, Math.max(0, start - offset));
    piece.setEnd(node, Math.min(node.length, end - offset));
    pieces.push(piece);
  }
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last) throw new Error('The element holds no text');
  const shown = pieces.find((piece) => piece.toString().trim() && piece.getBoundingClientRect().width > 1) ?? first;
  if (selects) {
    getSelection()?.setBaseAndExtent(first.startContainer, first.startOffset, last.endContainer, last.endOffset);
    const line = shown.getClientRects()[0];
    if (line && (line.top < 0 || line.bottom > innerHeight)) scrollBy({ top: line.top - 100, behavior: 'instant' });
  }
  const rect = [...shown.getClientRects()].find(({ width }) => width > 1)?.toJSON() as Rect | undefined;
  return { text: getSelection()?.toString() ?? '', rect };
}

/** Where a page's or frame's top left corner is on the screen. */
export async function screenOrigin(where: Page | Frame): Promise<Point> {
  const frame = 'mainFrame' in where ? where.mainFrame() : where;
  const parent = frame.parentFrame();
  if (!parent) {
    return frame.evaluate(() => {
      const firefox = window as { mozInnerScreenX?: number; mozInnerScreenY?: number };
      return {
        x: firefox.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2,
        y: firefox.mozInnerScreenY ?? screenY + outerHeight - innerHeight,
      };
    });
  }
  const outer = await screenOrigin(parent);
  return (await frame.frameElement())!.evaluate((element, { x, y }) => {
    const box = element.getBoundingClientRect();
    return { x: x + box.x + element.clientLeft, y: y + box.y + element.clientTop };
  }, outer);
}

/** Finds text, and selects it if asked. `rect` is its first line on the screen; text in a field has none. */
export async function locateText(where: Page | Frame, target: TextTarget, selects: boolean) {
  const part = typeof target === 'string' ? { selector: target } : target;
  const element = await where.$(part.selector ?? 'body');
  if (!element) throw new Error(`Nothing matches ${part.selector}`);
  const { text, rect } = await element.evaluate(locate, part, selects);
  const origin = await screenOrigin(where);
  return { text, rect: rect && { x: origin.x + rect.x, y: origin.y + rect.y, width: rect.width, height: rect.height } };
}

export const centerOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });
