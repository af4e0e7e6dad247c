import { HEADING } from '@/lib/dom/rendering';
import { holds, type Box } from './outline';
import { boxesByReadability } from './readability';

export interface MainText {
  /** In the order of the page. None holds another. */
  roots: Box[];
  leftOut: Set<Box>;
  prose: number;
}

const LEAST_PROSE = 140;
/** Readability sometimes settles on one part of an article. With less of the prose than this, it has. */
const LEAST_SHARE_FOUND = 0.4;
const SHARE_IN_CONTAINER = 0.85;
const LONGEST_BYLINE = 100;

const sum = (boxes: readonly Box[], amount: (box: Box) => number) => boxes.reduce((all, box) => all + amount(box), 0);
const ownProse = (box: Box) => box.prose - sum(box.children, ({ prose }) => prose);
const isHeading = (box: Box) => /^h[1-6]$/.test(box.element.localName);
const isMostlyLinks = (box: Box) => box.linked > box.length / 2;
const below = (boxes: readonly Box[], box: Box) => boxes.slice(box.index, box.last + 1);

function commonAncestor(boxes: readonly Box[]): Box | undefined {
  let common = boxes[0];
  for (const box of boxes) while (common && !holds(common, box)) common = common.parent;
  return common;
}

/** The furniture, with all below it. A box that holds the headline or most of the prose is none, whatever its name. */
function* furnitureOf(boxes: readonly Box[]): Generator<void, Set<Box>> {
  const isTitle = (box: Box) => /^(h1|main)$/.test(box.element.localName) && box.length > 0;
  const titles = boxes.filter(isTitle);
  const isAppendix = (box: Box) => box.furniture === 'appendix' && !titles.some((title) => holds(box, title));
  const appended = new Set<Box>();
  for (const box of boxes) if (isAppendix(box) || appended.has(box.parent!)) appended.add(box);
  yield;
  const proseOf = (part: readonly Box[]) => sum(part, (box) => (appended.has(box) ? 0 : ownProse(box)));
  const prose = proseOf(boxes);
  // In a forum, the comments are the text.
  const out = prose < LEAST_PROSE ? new Set<Box>() : appended;
  for (const box of boxes) {
    if (out.has(box.parent!)) out.add(box);
    if (out.has(box) || !box.furniture || box.furniture === 'appendix') continue;
    const share = box.prose && proseOf(below(boxes, box)) / prose;
    const isWrapper =
      box.furniture === 'named' ? share > 0.4 || titles.some((title) => holds(box, title)) : share > 0.7;
    if (!isWrapper) out.add(box);
    yield;
  }
  return out;
}

/** Readability may settle on the longest of a document's sections. */
function withSiblingSections(found: Box): Box {
  const isSectionLike = ({ element }: Box, { element: other, prose }: Box) =>
    other !== element &&
    other.localName === element.localName &&
    other.className === element.className &&
    !!other.querySelector(HEADING) &&
    !!(prose || other.querySelector('p'));
  let widest = found;
  for (let at = found; at.parent && !/^(article|main)$/.test(at.element.localName); at = at.parent) {
    const section = at;
    const isNamed = section.element.className || section.element.localName === 'section';
    if (isNamed && at.parent.children.some((other) => isSectionLike(section, other) && !isMostlyLinks(other)))
      widest = at.parent;
  }
  return widest;
}

/** The heading that the page's title repeats, or else the last of the highest rank before the text. */
function headlineOf(boxes: readonly Box[], firstProse: Box): Box | undefined {
  const letters = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const title = letters(firstProse.element.ownerDocument.title);
  const before = boxes.filter((box) => box.index <= firstProse.index && box.length && isHeading(box));
  const inTitle = before.filter((box) => box.length > 10 && title.includes(letters(box.element.textContent)));
  const isFirstRank = (box: Box) => box.element.localName === 'h1';
  return inTitle.findLast(isFirstRank) ?? inTitle.at(-1) ?? before.findLast(isFirstRank);
}

/** Judges which boxes of a page are its main text. */
export function* chooseMainText(boxes: readonly Box[]): Generator<void, MainText> {
  const out = yield* furnitureOf(boxes);
  const shown = boxes.filter((box) => !out.has(box));
  const prose = new Map<Box, number>();
  for (const box of shown.toReversed()) prose.set(box, ownProse(box) + sum(box.children, (one) => prose.get(one) ?? 0));
  const proseOf = (box: Box) => prose.get(box) ?? 0;
  yield;
  const body = boxes[0]!;
  const main = shown.find(({ element }) => element.matches('main, [role=main]'));
  const scope = main && proseOf(main) >= proseOf(body) * LEAST_SHARE_FOUND ? main : body;

  let found = (yield* boxesByReadability(
    boxes,
    (box) => out.has(box) || !(holds(box, scope) || holds(scope, box)),
  )).filter((box) => holds(scope, box));
  yield;
  let container = commonAncestor(found.filter((box) => box.length > sum(box.children, ({ length }) => length)));
  if (!container || sum(found, ownProse) < proseOf(scope) * LEAST_SHARE_FOUND || proseOf(scope) < LEAST_PROSE) {
    const holdsMost = (box: Box) => proseOf(box) >= Math.max(proseOf(scope) * SHARE_IN_CONTAINER, LEAST_PROSE);
    container = shown.findLast((box) => holds(scope, box) && box.children.length > 1 && holdsMost(box)) ?? scope;
    found = below(boxes, container).filter((box) => !out.has(box) && ownProse(box));
  }
  container = withSiblingSections(container);
  const firstProse = found.find(ownProse) ?? container;
  const headline = headlineOf(shown, firstProse);
  const wanted = new Set<Box>();
  for (const box of [...found, headline]) for (let at = box; at && !wanted.has(at); at = at.parent) wanted.add(at);
  yield;

  const leftOut = new Set(out);
  const lastFound = found.at(-1) ?? container;
  for (const box of below(boxes, container).toReversed()) {
    if (isStray(box)) leftOut.add(box);
    yield;
  }

  function isStray(box: Box): boolean {
    const { element } = box;
    if (box === container || (headline && (holds(box, headline) || holds(headline, box)))) return false;
    if (isHeading(box) || box.children.some(isHeading) ? introducesNothing(box) : false) return true;
    if (
      wanted.has(box) ||
      element.parentElement?.closest('li, td, th, p, dd, dt, pre') ||
      element.matches('tr, td, th, li, tbody, thead')
    )
      return false;
    if (isMostlyLinks(box) || element.querySelector('input[type=email]')) return true;
    const isAtEdge = box.last < (headline ?? firstProse).index || box.index > lastFound.last;
    return (
      isAtEdge &&
      !box.prose &&
      found.length > 0 &&
      !element.matches(`${HEADING}, section, pre, table, ul, ol, dl`) &&
      !element.querySelector('pre, table')
    );
  }

  /** A heading over nothing but what is left out, such as "References" or "More stories". */
  function introducesNothing(box: Box): boolean {
    const heading = isHeading(box) ? box : box.children.find(isHeading)!;
    const rest = box.length - heading.length - sum(box.children, (one) => (leftOut.has(one) ? one.length : 0));
    if (rest > 0) return false;
    if (box.children.some((one) => one.index > heading.index && leftOut.has(one) && one.linked + one.prose > 30))
      return true;
    const siblings = box.parent!.children;
    const following = siblings
      .slice(siblings.indexOf(box) + 1, siblings.indexOf(box) + 6)
      .filter(({ length }) => length);
    const end = following.findIndex((one) => isHeading(one) || one.children.slice(0, 1).some(isHeading));
    const section = following.slice(0, end < 0 ? undefined : end);
    return (
      section.length > 0 &&
      section.every((one) => leftOut.has(one)) &&
      !box.parent!.content.some((part) => typeof part === 'string' && part.trim())
    );
  }

  const roots = [container];
  if (headline && !holds(container, headline) && !holds(headline, container)) {
    // The summary and the byline stand between the two.
    const isLead = (box: Box) =>
      !box.children.length &&
      (box.prose || (box.length < LONGEST_BYLINE && /byline|author/i.test(box.element.className)));
    const lead = shown.filter(
      (box) => box.index > headline.last && box.last < container.index && holds(scope, box) && isLead(box),
    );
    roots.unshift(headline, ...lead);
  }
  return { roots, leftOut, prose: proseOf(container) };
}
