import { OVERLAY_TAG } from '@/lib/dom/overlay-tag';
import { isRaised } from '@/lib/dom/raised';
import { isMonospace } from '@/lib/dom/rendering';
import { shortText } from '@/lib/dom/short-text';
import { isConcealed, isMasked } from '@/lib/dom/visibility';

const NOTE_CLASS =
  /(^|[\s_-])(foot-?note|end-?note|noteref|fnref|fn|reference|citation|cite|sidenote-number)([\s_-]|$)/i;
const NOTE_MARK = /^[[(]?(\d{1,3}|[a-z]|[*†‡§¶]+)([,–-]\d{1,3})*[\])]?,?$/i;
const LINE_NUMBER_CLASS = /(^|[\s_-])(line-?(no|num|number)s?|linenodiv|blob-num)([\s_-]|$)/i;
const GUTTER_CLASS = /(^|[\s_-])(gutter(s|Element)?|ln|lnt|lnr)([\s_-]|$)/;
const ICON_FONT = /material (icons|symbols)/i;

const classOf = (element: Element) => element.getAttribute('class') ?? '';

function isNoteReference(element: Element, style: CSSStyleDeclaration): boolean {
  if (/^doc-(noteref|backlink)$/.test(element.getAttribute('role') ?? '')) return true;
  const isLink = element.localName === 'a';
  const raised = isRaised(element, style);
  if (!isLink && !raised) return false;
  const text = shortText(element, 40);
  if (text === undefined) return false;
  const isBracketed = /^[[［].*[\]］]/.test(text);
  if (raised) {
    const isLinked = !!(element.closest('a[href]') ?? element.querySelector('a[href*="#"]'));
    const isLinkOfItsOwn = isLinked && shortText(element.closest('a') ?? element, 40) === text;
    return (
      isBracketed ||
      /^[*†‡]+$/.test(text) ||
      NOTE_CLASS.test(classOf(element)) ||
      (isLinkOfItsOwn && NOTE_MARK.test(text))
    );
  }
  // Beside references, the permalinks of headings and the arrows that lead back from notes.
  const leadsWithinPage = element.getAttribute('href')?.includes('#') ?? false;
  if (leadsWithinPage && /^(?:[¶§#^↑↩]|🔗)[\ufe0e\ufe0f]?$/u.test(text)) return true;
  return NOTE_MARK.test(text) && ((leadsWithinPage && isBracketed) || /note|fnref/i.test(classOf(element)));
}

function isLineNumber(element: Element, style: CSSStyleDeclaration): boolean {
  const isGutter = GUTTER_CLASS.test(classOf(element)) && (isMonospace(style) || !!element.querySelector('pre'));
  const isLabelled = isGutter || element.hasAttribute('data-line-number') || LINE_NUMBER_CLASS.test(classOf(element));
  return isLabelled && /^[\d\s.:|]+$/.test(element.textContent);
}

/** Such as a prompt, a line number or "[edit]": the page keeps it out of selections, so it never looked selected. */
function isUnselectableLabel(element: Element, style: CSSStyleDeclaration): boolean {
  if (style.userSelect !== 'none' || !element.parentElement) return false;
  const around = element.ownerDocument.defaultView?.getComputedStyle(element.parentElement);
  const text = shortText(element, 24);
  return around?.userSelect !== 'none' && text !== undefined && /^[\d\s$>#%.:|+-]*$|^\[.*\]$/.test(text);
}

/** Visible, but nothing that a person would read aloud. */
export function isUnspoken(element: Element, style: CSSStyleDeclaration): boolean {
  const name = element.localName;
  if (name === 'rt' || name === 'rp' || name === 'rtc' || name === OVERLAY_TAG) return true;
  if (isMasked(style) || isConcealed(style)) return true;
  if ((name === 'i' || name === 'span') && ICON_FONT.test(style.fontFamily)) return true;
  return isNoteReference(element, style) || isLineNumber(element, style) || isUnselectableLabel(element, style);
}
