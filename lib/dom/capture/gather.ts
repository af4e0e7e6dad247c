import { formulaText } from '@/lib/dom/formula';
import { isRaised, meaningOfRaised } from '@/lib/dom/raised';
import { flowOf, isMonospace, keepsLineBreaks } from '@/lib/dom/rendering';
import type { Passage } from '@/lib/dom/selection';
import { shortText } from '@/lib/dom/short-text';
import { walkPassage, type ElementTest } from '@/lib/dom/walk';
import { gapAround, type Gap } from './boundaries';
import { ownLanguage } from './page-language';
import type { TextBuilder } from './text-builder';
import { isUnspoken } from './unspoken';

interface OpenElement {
  lang?: string;
  isCode: boolean;
  gap: Gap;
  isDropCap: boolean;
}

const CODE = /^(code|pre|kbd|samp|var|tt)$/;
const CHUNK_LENGTH = 2000;

const isOffTheLine = (element: Element, style: CSSStyleDeclaration) =>
  element.localName === 'sub' || isRaised(element, style);

/** Feeds what is spoken of a passage to the builder. It yields often, so that its caller can stop or take a break. */
export function* gather(passage: Passage, builder: TextBuilder, skip?: ElementTest): Generator<void> {
  // A formula is said whole as it opens, so what lies inside it is passed over.
  let formula: Element | undefined;
  const meaningOf = (element: Element, style: CSSStyleDeclaration) =>
    isRaised(element, style)
      ? meaningOfRaised(builder.tail, shortText(element, 20) ?? '', element.nextSibling?.textContent?.slice(0, 2) ?? '')
      : undefined;
  const isLeftOut: ElementTest = (element, style) => {
    if (formula) return true;
    const isOut = skip?.(element, style) || isUnspoken(element, style) || meaningOf(element, style) === 'note';
    if (isOut && !style.display.startsWith('ruby') && gapAround(element, style) === '\n\n') builder.addGap(' ');
    return isOut;
  };
  const open: OpenElement[] = [];

  for (const step of walkPassage(passage, isLeftOut)) {
    if (formula && (step.kind !== 'close' || step.element !== formula)) continue;
    formula = undefined;
    const parent = open.at(-1);
    if (step.kind === 'open') {
      const { element, style, isAncestor } = step;
      const flow = flowOf(element, style);
      const gap = gapAround(element, style, flow);
      const isCode = !!parent?.isCode || CODE.test(element.localName);
      open.push({
        lang: ownLanguage(element, isAncestor) ?? parent?.lang,
        isCode,
        gap,
        isDropCap: flow === 'drop-cap',
      });
      if (element.localName === 'br') builder.addLineBreak();
      else builder.addGap(gap);
      const meaning = isAncestor ? undefined : meaningOf(element, style);
      if (meaning === 'exponent' || meaning === 'cents') builder.addSign(meaning === 'cents' ? '.' : '^');
      if (isOffTheLine(element, style)) builder.keepDigitsApart();
      const written = formulaText(element);
      if (written) {
        builder.addSign(written);
        formula = element;
      }
    } else if (step.kind === 'close') {
      open.pop();
      if (isOffTheLine(step.element, step.style)) builder.keepDigitsApart();
      if (parent?.isDropCap) builder.joinNext();
      else if (step.element.localName !== 'br') builder.addGap(parent?.gap ?? '');
    } else {
      const context = {
        lang: parent?.lang,
        isCode: !!parent?.isCode || isMonospace(step.style),
        keepsLineBreaks: keepsLineBreaks(step.style),
      };
      const { data } = step.node;
      for (let start = step.start; start < step.end; start += CHUNK_LENGTH) {
        builder.addText(step.node, data, { start, end: Math.min(start + CHUNK_LENGTH, step.end) }, context);
        yield;
      }
    }
    yield;
  }
  builder.addGap('\n\n');
}
