import { PixelsPerInch, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { DocumentOptions, PdfLook, ViewEvents } from '@/lib/dom/documents/open-document';
import { drawPicture, drawReflowed, drawTextLayer } from './draw-page';
import { PageList } from './page-list';
import { sectionsWith, type PdfSections } from './pdf-sections';
import { steadySelection } from './steady-selection';

/** Pages that fit the window grow no further than this. */
const LARGEST_FIT = 1.25;

function setSize(element: HTMLElement, page: PDFPageProxy): void {
  const { width, height } = page.getViewport({ scale: 1 });
  element.style.setProperty('--page-width', `${width}px`);
  element.style.setProperty('--page-height', `${height}px`);
  element.style.setProperty('--user-unit', String(page.userUnit));
}

interface Source {
  pdf: PDFDocumentProxy;
  /** Until a page has been drawn, it is taken to be as large as this one. */
  firstPage: PDFPageProxy;
  sections: PdfSections;
  options: DocumentOptions;
}

/** Shows a PDF as its pages, or as its cleaned text. */
export function showPdf(source: Source, container: HTMLElement, events: ViewEvents, signal: AbortSignal) {
  const { pdf, firstPage, sections, options } = source;
  const printedWidth = firstPage.getViewport({ scale: PixelsPerInch.PDF_TO_CSS_UNITS }).width;
  let look: PdfLook = { isReflowed: false };
  let zoom = 1;
  const wantedZoom = () =>
    look.zoom ??
    Math.max(
      0.1,
      Math.min(LARGEST_FIT, Math.floor((100 * container.parentElement!.clientWidth - 3200) / printedWidth) / 100),
    );

  function applyLook(): void {
    zoom = wantedZoom();
    container.className = look.isReflowed ? 'reflowed' : 'pdf-pages';
    container.style.setProperty('--scale', String(zoom * PixelsPerInch.PDF_TO_CSS_UNITS));
  }

  async function drawPage(index: number, sheet: HTMLElement, signal: AbortSignal) {
    const scale = zoom * PixelsPerInch.PDF_TO_CSS_UNITS;
    const [page, content] = await Promise.all([pdf.getPage(index + 1), sections.page(index)]);
    if (signal.aborted) return undefined;
    setSize(sheet, page);
    drawPicture(page, sheet, scale, signal).catch(options.onDamage);
    // A click on the page must find its text at once.
    const [layer] = await Promise.all([drawTextLayer(page, content, scale), ...sectionsWith(index).map(sections.load)]);
    return layer;
  }

  async function paint(index: number, sheet: HTMLElement, signal: AbortSignal) {
    Object.assign(sheet, { role: 'group', ariaLabel: options.pageLabel(index + 1) });
    const drawing = look.isReflowed ? sections.load(index).then(drawReflowed) : drawPage(index, sheet, signal);
    const drawn = await drawing.catch(() => void (signal.aborted || options.onDamage()));
    if (!drawn || signal.aborted) return [];
    sheet.append(drawn.element);
    return drawn.texts;
  }

  setSize(container, firstPage);
  applyLook();
  const list = new PageList(container, pdf.numPages, paint, events, signal);
  steadySelection(container, signal);
  const resizes = new ResizeObserver(
    () => !look.isReflowed && wantedZoom() !== zoom && requestAnimationFrame(() => list.redraw(applyLook)),
  );
  resizes.observe(container.parentElement!);
  signal.addEventListener('abort', () => resizes.disconnect());

  return {
    list,
    zoom: () => zoom,
    isReflowed: () => look.isReflowed,
    setLook(next: PdfLook): void {
      const [page, isOtherView] = [list.current(), next.isReflowed !== look.isReflowed];
      look = next;
      list.redraw(applyLook);
      if (isOtherView && page) list.scrollTo(page);
    },
  };
}
