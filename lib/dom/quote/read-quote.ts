import { MAX_QUOTE_LENGTH, type Block, type Run } from '@/lib/core/quote/quote';
import { isDecoration } from '@/lib/dom/decoration';
import { signBeforeCents } from '@/lib/dom/raised';
import { keepsLineBreaks, keepsSpaces } from '@/lib/dom/rendering';
import type { Passage } from '@/lib/dom/selection';
import { isConcealed, isMasked } from '@/lib/dom/visibility';
import { walkPassage, type WalkStep } from '@/lib/dom/walk';
import { atomOf } from './atoms';
import { enterLevel, type Level } from './levels';
import type { TextPoint } from './page-text';
import { drawnSeparator, quotationMarks } from './quotation-marks';
import { QuoteBuilder } from './quote-builder';

export interface ReadQuote {
  /** Still to be tidied. */
  blocks: Block[];
  /** The first and last of the visible text. */
  ends?: { first: TextPoint; last: TextPoint };
}

type Step<Kind> = Extract<WalkStep, { kind: Kind }>;

const CHUNK_LENGTH = 20_000;

/**
 * Reads the passages as they are rendered; nothing if they are too long. It leaves out decoration and, like the
 * browser's own copy, what cannot be selected, unless there is nothing else.
 */
export function* readQuote(passages: readonly Passage[], takesAll = false): Generator<void, ReadQuote | undefined> {
  const quote = new QuoteBuilder();
  const levels: Level[] = [{ place: { blocks: quote.blocks, depth: 0 }, marks: {}, paragraph: {}, isSelectable: true }];
  let ends: ReadQuote['ends'];
  let lengthBeforeRow = 0;
  let atom: { element: Element; run?: Run } | undefined;
  let centsSign: string | undefined;

  const isLeftOut = (element: Element, style: CSSStyleDeclaration) =>
    element.localName === 'rp' || isConcealed(style) || (!takesAll && !atom && isDecoration(element, style));

  /** Opening marks wait for the first words, so that a `<q>` of which nothing is selected leaves none. */
  function openQuotations(): void {
    for (const level of levels) {
      if (level.quotation?.opening === undefined) continue;
      quote.write(level.quotation.opening, level);
      level.quotation.opening = undefined;
    }
  }

  function noteEnds({ node, start, end, isMoved }: Step<'text'>): void {
    if (!isMoved) ends = { first: ends?.first ?? { node, offset: start }, last: { node, offset: end } };
  }

  function writeText(selected: string, step: Step<'text'>, level: Level): void {
    const { node, style } = step;
    // The indentation between a drop cap's block and its paragraph is no space between words.
    let source = quote.joinsNext ? selected.replace(/^[ \t]*\n\s*/, '') : selected;
    if (source.trim()) {
      openQuotations();
      noteEnds(step);
      if (centsSign !== undefined) quote.closeUp();
      source = centsSign === undefined ? source : centsSign + source.trimStart();
      centsSign = undefined;
    } else if (node.parentElement?.matches('table, thead, tbody, tfoot, tr')) {
      return;
    }
    if (keepsSpaces(style)) return quote.write(source, level);
    const keepsLines = keepsLineBreaks(style);
    const collapsed = source.replace(
      /[ \t\r\f\n]{2,}|[\t\r\f\n]/g,
      (spaces) => (keepsLines && spaces.replace(/[^\n]/g, '')) || ' ',
    );
    quote.write(/[ \n]$/.test(quote.tail) ? collapsed.replace(/^ /, '') : collapsed, level);
  }

  /** An atom is written whole and once, as soon as anything that draws it is selected. */
  function readAtom(step: WalkStep, level: Level): void {
    const isText = step.kind === 'text' && !!step.node.data.slice(step.start, step.end).trim();
    const isDrawing = step.kind === 'open' && !step.isAncestor && !step.element.hasChildNodes();
    if (isText) noteEnds(step);
    if (!atom?.run || !(isText || isDrawing) || !(level.isSelectable || takesAll)) return;
    openQuotations();
    quote.cross('word', level);
    quote.write((atom.run.tex ?? atom.run.image) ? atom.run : atom.run.text, level);
    if (atom.run.image) quote.cross('word', level);
    atom.run = undefined;
  }

  function open(step: Step<'open'>, around: Level, passage: Passage): void {
    const { element, style, isAncestor } = step;
    const level = enterLevel(element, style, around);
    levels.push(level);
    centsSign ??= isAncestor ? undefined : signBeforeCents(element, style, quote.tail);
    if (centsSign !== undefined) [level.marks, level.edge] = [around.marks, undefined];
    if (element.localName === 'br') quote.write('\n', around);
    else quote.cross(level.edge, level);
    if (element.localName === 'tr') lengthBeforeRow = quote.length;
    if (/^(li|dd)$/.test(element.localName) && style.display.startsWith('inline') && !quote.tail.endsWith('\n')) {
      quote.closeUp();
      quote.write(drawnSeparator(element, quote.tail), around);
    }
    const run = atomOf(element, style, isAncestor);
    if (run) atom = { element, run };
    if (run) readAtom(step, level);
    // Words from inside one `<q>` are put in quotation marks like any others.
    const marks = isAncestor && element.contains(passage.endContainer) ? undefined : quotationMarks(element, style);
    if (marks) level.quotation = { opening: marks[0], closing: marks[1] };
  }

  function close({ element }: Step<'close'>, level: Level): void {
    atom = undefined;
    if (level.quotation && level.quotation.opening === undefined) quote.write(level.quotation.closing, level);
    if (level.code && element.localName === 'tr' && quote.length === lengthBeforeRow) quote.write('\n', level);
    quote.cross(level.edge, level);
    quote.joinsNext ||= !!level.isDropCap && !quote.tail.endsWith('\n');
    levels.pop();
  }

  for (const passage of passages) {
    for (const step of walkPassage(passage, isLeftOut)) {
      const around = levels.at(-1)!;
      if (atom && !(step.kind === 'close' && step.element === atom.element)) readAtom(step, around);
      else if (step.kind === 'open') open(step, around, passage);
      else if (step.kind === 'close') close(step, around);
      else if ((around.isSelectable || takesAll) && !isMasked(step.style)) {
        const { data } = step.node;
        for (let start = step.start; start < step.end && quote.length <= MAX_QUOTE_LENGTH; start += CHUNK_LENGTH) {
          writeText(data.slice(start, Math.min(start + CHUNK_LENGTH, step.end)), step, around);
          yield;
        }
      }
      if (quote.length > MAX_QUOTE_LENGTH) return undefined;
      yield;
    }
  }
  return quote.length || takesAll ? { blocks: quote.finish(), ends } : yield* readQuote(passages, true);
}
