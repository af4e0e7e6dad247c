// A canvas cannot wrap text. The browser's own layout can, in any script, so an unseen element is asked where it breaks.
import type { Direction } from '@/lib/core/quote/quote';
import { segmenter } from '@/lib/core/text/segmenter';

export interface Typesetting {
  /** As in the CSS shorthand, without a line height. */
  font: string;
  width: number;
  lang: string;
  dir: Direction;
}

const LINE_PITCH_PX = 400;

function withLaidOut<Result>(text: string, setting: Typesetting, read: (element: HTMLElement) => Result): Result {
  const element = Object.assign(document.createElement('div'), { lang: setting.lang, dir: setting.dir });
  element.textContent = text;
  Object.assign(element.style, {
    position: 'fixed',
    top: '0',
    visibility: 'hidden',
    width: `${setting.width}px`,
    font: setting.font,
    lineHeight: `${LINE_PITCH_PX}px`,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
    lineBreak: 'strict',
    wordBreak: setting.lang.startsWith('ko') ? 'keep-all' : 'auto-phrase',
    textWrap: 'pretty',
    // A canvas does not squeeze CJK punctuation or add space between scripts.
    textSpacingTrim: 'space-all',
    textAutospace: 'no-autospace',
  });
  document.body.append(element);
  try {
    return read(element);
  } finally {
    element.remove();
  }
}

export const countLines = (text: string, setting: Typesetting): number =>
  withLaidOut(text, setting, (element) => Math.round(element.offsetHeight / LINE_PITCH_PX));

export function breakLines(text: string, setting: Typesetting): string[] {
  return withLaidOut(text, setting, ({ firstChild }) => {
    if (!firstChild) return [];
    const lines: string[] = [];
    const range = document.createRange();
    let line = 0;
    for (const { segment, index } of segmenter('grapheme').segment(text)) {
      range.setStart(firstChild, index);
      range.setEnd(firstChild, index + segment.length);
      const rect = Array.from(range.getClientRects()).findLast(({ width }) => width > 0);
      if (rect) line = Math.max(line, Math.floor((rect.top + rect.height / 2) / LINE_PITCH_PX));
      lines[line] = (lines[line] ?? '') + segment;
      if (segment === '\n') line++;
    }
    return Array.from(lines, (text = '') => text.trimEnd());
  });
}
