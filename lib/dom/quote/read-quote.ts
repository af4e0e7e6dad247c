import { MAX_QUOTE_LENGTH, type Block, type Marks, type Paragraph } from '@/lib/core/quote/quote';
import { formulaText } from '@/lib/dom/formula';
import { flowOf, isSetApart, keepsLineBreaks, keepsSpaces } from '@/lib/dom/rendering';
import type { Passage } from '@/lib/dom/selection';
import { isConcealed, isMasked } from '@/lib/dom/visibility';
import { walkPassage, type WalkStep } from '@/lib/dom/walk';
import { isLineNumberCell, isListing } from './listing';
import { declaredLanguage, directionOfStyle, inlineMarks, linkOf } from './marks';
import type { TextPoint } from './page-text';
import { quotationMarks } from './quotation-marks';
import { addBlock, enterStructure, type Place } from './structure';

export interface ReadQuote {
  /** Still to be tidied. */
  blocks: Block[];
  /** The first and last of the visible text. */
  ends?: { first: TextPoint; last: TextPoint };
  isTooLong: boolean;
}

type TextStep = Extract<WalkStep, { kind: 'text' }>;

interface Level {
  place: Place;
  marks: Marks;
  paragraph: Omit<Paragraph, 'kind' | 'runs'>;
  style?: CSSStyleDeclaration;
  isCode: boolean;
  isSelectable: boolean;
  isDropCap?: boolean;
  /** What separates the element from its neighbours. */
  edge?: 'line' | 'block';
  /** The marks around a `<q>`. The opening one is taken off once it is written. */
  quotation?: { opening?: string; closing: string };
}

function enter({ element, style }: Extract<WalkStep, { kind: 'open' }>, around: Level): Level {
  const isSelectable = style.userSelect === 'auto' ? around.isSelectable : style.userSelect !== 'none';
  const flow = flowOf(element, style);
  const level = {
    ...around,
    style,
    isSelectable,
    isDropCap: flow === 'drop-cap',
    edge: undefined,
    quotation: undefined,
  };
  if (flow !== 'block') return { ...level, marks: inlineMarks(element, style, around.marks, around.style) };
  if (around.isCode) return { ...level, isSelectable: isSelectable && !isLineNumberCell(element), edge: 'line' };
  const name = element.localName;
  const isCode =
    (name === 'pre' || name === 'code' || isListing(element, style)) &&
    element.ownerDocument.contentType !== 'text/plain';
  const place = isCode ? around.place : enterStructure(element, around.place);
  const paragraph = {
    headingLevel: /^h[1-6]$/.test(name) ? Number(name[1]) : around.paragraph.headingLevel,
    dir: directionOfStyle(style),
    lang: declaredLanguage(element) ?? around.marks.lang ?? around.paragraph.lang,
  };
  const isApart =
    (isCode && name !== 'div') ||
    place !== around.place ||
    paragraph.dir !== around.paragraph.dir ||
    isSetApart(element, style);
  const marks = { href: linkOf(element) ?? around.marks.href };
  return { ...level, place, marks, paragraph, isCode, edge: isApart ? 'block' : 'line' };
}

const isLeftOut = (element: Element, style: CSSStyleDeclaration) => element.localName === 'rp' || isConcealed(style);

/** Sites draw emoji as images. Any other image's description is not text that the user saw. */
const emojiOf = (element: Element): string =>
  element.localName === 'img' ? (/^\p{RGI_Emoji}+$/v.exec(element.getAttribute('alt') ?? '')?.[0] ?? '') : '';

/** Reads the passages as they are rendered. Like the browser's own copy, it leaves out what cannot be selected. */
export function readQuote(passages: readonly Passage[], takesUnselectable = false): ReadQuote {
  const read: ReadQuote = { blocks: [], isTooLong: false };
  const root: Level = {
    place: { blocks: read.blocks, depth: 0 },
    marks: {},
    paragraph: {},
    isCode: false,
    isSelectable: true,
  };
  let leaf: Extract<Block, { kind: 'paragraph' | 'code' }> | undefined;
  let lastCharacter = '\n';
  let lastMarks: Marks | undefined;
  /** After a drop cap, the next text continues its word, even in another block. */
  let joinsNext = false;
  let length = 0;
  let lengthBeforeRow = 0;
  let formula: { element: Element; text: string } | undefined;
  const levels: Level[] = [];

  function write(text: string, level: Level): void {
    if (!text) return;
    if (!leaf || (leaf.kind === 'code') !== level.isCode) {
      leaf = level.isCode ? { kind: 'code', text: '' } : { kind: 'paragraph', runs: [], ...level.paragraph };
      addBlock(level.place, leaf);
    }
    const run = leaf.kind === 'code' ? leaf : leaf.runs.at(-1);
    if (run && lastCharacter === ' ' && text === '\n') run.text = run.text.slice(0, -1);
    if (run && (leaf.kind === 'code' || lastMarks === level.marks)) run.text += text;
    else if (leaf.kind === 'paragraph') leaf.runs.push({ ...level.marks, text });
    lastMarks = level.marks;
    joinsNext = false;
    lastCharacter = text.slice(-1);
    length += text.length;
  }

  function cross(level: Level): void {
    if (joinsNext) return;
    if (level.edge === 'block') [leaf, lastCharacter] = [undefined, '\n'];
    else if (level.edge === 'line' && lastCharacter !== '\n') write('\n', level);
  }

  /** Opening marks wait for the first words, so that a `<q>` of which nothing is selected leaves none. */
  function openQuotations(): void {
    for (const level of levels) {
      if (level.quotation?.opening === undefined) continue;
      write(level.quotation.opening, level);
      level.quotation.opening = undefined;
    }
  }

  function noteEnds({ node, start, end }: TextStep): void {
    read.ends = { first: read.ends?.first ?? { node, offset: start }, last: { node, offset: end } };
  }

  function writeText(step: TextStep, level: Level): void {
    const { node, start, end, style } = step;
    const selected = node.data.slice(start, end);
    // The indentation between a drop cap's block and its paragraph is no space between words.
    const source = joinsNext ? selected.replace(/^[ \t]*\n\s*/, '') : selected;
    if (source.trim()) {
      openQuotations();
      noteEnds(step);
    } else if (node.parentElement?.matches('table, thead, tbody, tfoot, tr')) {
      return;
    }
    const collapsed = source.replace(
      /[ \t\r\f\n]+/g,
      (spaces) => (keepsLineBreaks(style) && spaces.replace(/[^\n]/g, '')) || ' ',
    );
    write(keepsSpaces(style) ? source : /[ \n]/.test(lastCharacter) ? collapsed.replace(/^ /, '') : collapsed, level);
  }

  /** A formula is written whole and once, as soon as anything that draws it is selected. */
  function readFormula(step: WalkStep, level: Level): void {
    const isText = step.kind === 'text' && !!step.node.data.slice(step.start, step.end).trim();
    const isDrawing = step.kind === 'open' && !step.isAncestor && !step.element.hasChildNodes();
    if (!formula || !(isText || isDrawing)) return;
    if (isText) noteEnds(step);
    openQuotations();
    write(formula.text, level);
    formula.text = '';
  }

  for (const passage of passages) {
    for (const step of walkPassage(passage, isLeftOut)) {
      const around = levels.at(-1) ?? root;
      const isTaken = around.isSelectable || takesUnselectable;
      if (formula && !(step.kind === 'close' && step.element === formula.element)) {
        if (isTaken) readFormula(step, around);
      } else if (step.kind === 'open') {
        const level = enter(step, around);
        levels.push(level);
        if (step.element.localName === 'br') write('\n', around);
        else cross(level);
        if (isTaken) write(emojiOf(step.element), around);
        if (step.element.localName === 'tr') lengthBeforeRow = length;
        const text = formulaText(step.element);
        if (text) formula = { element: step.element, text };
        // Words from inside one `<q>` are put in quotation marks like any others.
        const holdsAll = step.isAncestor && step.element.contains(passage.endContainer);
        const marks = holdsAll ? undefined : quotationMarks(step.element, step.style);
        if (marks) level.quotation = { opening: marks[0], closing: marks[1] };
      } else if (step.kind === 'close') {
        formula = undefined;
        if (around.quotation && around.quotation.opening === undefined) write(around.quotation.closing, around);
        const isBlankLine = around.isCode && step.element.localName === 'tr' && length === lengthBeforeRow;
        if (isBlankLine) write('\n', around);
        cross(around);
        joinsNext ||= !!around.isDropCap && lastCharacter !== '\n';
        levels.pop();
      } else if (isTaken && !isMasked(step.style)) {
        writeText(step, around);
      }
      if (length > MAX_QUOTE_LENGTH) return { blocks: [], isTooLong: true };
    }
  }
  return read.ends || takesUnselectable ? read : readQuote(passages, true);
}
