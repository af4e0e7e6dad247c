import { decodeText } from '@/lib/core/documents/archive';
import { isSpeakable } from '@/lib/core/text/clean';
import { captureAtOnce } from '@/lib/dom/capture/capture';
import { wholeOf } from '@/lib/dom/selection';
import type { DocumentOptions, OpenDocument, ViewEvents } from '@/lib/dom/documents/open-document';
import { isInView, partIn, scrollToRange } from '@/lib/dom/documents/viewport';
import { offsetAt } from '@/lib/dom/follow/offset-at';
import { rangesInMap } from '@/lib/dom/follow/ranges';
import { readBook, type Book } from './book';
import { buildChapter, drawingUrl, type Chapter } from './chapter';

const KEPT_CHAPTERS = 4;

/** Returns the way to let go of the pictures. */
function showPictures({ archive }: Book, { pictures }: Chapter, onDamage: () => void): () => void {
  for (const [image, name] of pictures) {
    try {
      const bytes = archive.read(name);
      // Whatever the bytes are, this type keeps them from being opened as a page of the extension.
      image.src = /\.svg$/i.test(name)
        ? drawingUrl(decodeText(bytes))
        : URL.createObjectURL(new Blob([bytes], { type: 'image/png' }));
    } catch {
      onDamage();
    }
  }
  return () => pictures.forEach((_, image) => URL.revokeObjectURL(image.src));
}

/** A book, shown one chapter at a time. */
export function openEpub(bytes: Uint8Array, { onDamage }: DocumentOptions): OpenDocument {
  const book = readBook(bytes);
  if (book.isIncomplete) onDamage();
  const kept = new Map<number, Chapter & { text?: ReturnType<typeof captureAtOnce> }>();
  let view: { container: HTMLElement; events: ViewEvents } | undefined;
  let shown = { section: -1, release() {} };
  let isClosed = false;

  function build(section: number): Chapter {
    try {
      return buildChapter(book, book.chapters[section]!);
    } catch {
      onDamage();
      return { element: document.createElement('div'), anchors: new Map(), links: new Map(), pictures: new Map() };
    }
  }

  function chapterAt(section: number) {
    const chapter: NonNullable<ReturnType<typeof kept.get>> = kept.get(section) ?? build(section);
    kept.delete(section);
    kept.set(section, chapter);
    if (kept.size > KEPT_CHAPTERS) kept.delete([...kept.keys()].find((other) => other !== shown.section)!);
    return chapter;
  }

  function textAt(section: number) {
    const chapter = chapterAt(section);
    if (chapter.text) return chapter.text;
    // What is spoken depends on styles, so a chapter that is not shown joins the page for this moment.
    const stage = chapter.element.isConnected ? undefined : document.body.appendChild(document.createElement('div'));
    stage?.classList.add('reflowed');
    stage?.append(chapter.element);
    chapter.text = captureAtOnce([wholeOf(chapter.element)]);
    stage?.remove();
    return chapter.text;
  }

  const goTo: OpenDocument['goTo'] = ({ section, fragment, offset }) => {
    if (!view || !book.chapters[section]) return;
    const chapter = chapterAt(section);
    if (section !== shown.section) {
      shown.release();
      shown = { section, release: showPictures(book, chapter, onDamage) };
      view.container.replaceChildren(chapter.element);
      view.events.onSection(section);
    }
    const anchor = fragment && chapter.anchors.get(fragment);
    if (anchor) anchor.scrollIntoView();
    else if (offset) scrollToRange(rangesInMap(textAt(section), { start: offset, end: offset + 20 })[0]);
    else scrollTo(0, 0);
    view.events.onDrawn();
  };

  function followLink(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    const place = link && chapterAt(shown.section).links.get(link);
    if (!place) return;
    event.preventDefault();
    goTo(place);
  }

  return {
    facts: book.facts,
    sectionCount: book.chapters.length,
    weights: book.chapters.map((name) => book.archive.sizeOf(name)),
    section: (index) => Promise.resolve(book.chapters[index] ? textAt(index).source : undefined),
    rangesOf: (span) => (span.section === shown.section ? rangesInMap(textAt(span.section), span) : []),
    reveal: ({ section, start }) => goTo({ section, offset: start }),
    offsetAt(point) {
      const offset = offsetAt(textAt(shown.section).segments, document, point);
      return offset === undefined ? undefined : { section: shown.section, offset };
    },
    isGone: () => isClosed,
    contents: () => Promise.resolve().then(() => book.contents()),
    hasText: () => Promise.resolve(book.chapters.some((_, section) => isSpeakable(textAt(section).source.text))),
    show(container, events) {
      view = { container, events };
      container.className = 'reflowed';
      container.addEventListener('click', followLink);
      goTo({ section: 0 });
    },
    goTo,
    firstInView: () => ({
      section: shown.section,
      offset: textAt(shown.section).segments.find(({ node }) => isInView(node))?.start ?? 0,
    }),
    spanOf(ranges) {
      const { section } = shown;
      const spans = textAt(section).segments.flatMap(({ node, nodeOffset, start, end }) =>
        ranges
          .map((range) => partIn(range, node).map((at) => Math.min(end, Math.max(start, start + at - nodeOffset))))
          .filter(([from, to]) => to! > from!),
      );
      const [from, until] = [spans[0]?.[0], spans.at(-1)?.[1]];
      return Promise.resolve(
        from === undefined || !until
          ? undefined
          : { from: { section, offset: from }, until: { section, offset: until } },
      );
    },
    quoteOf([range]) {
      // A book may mark where the pages of its printed edition begin.
      const breaks = Array.from(chapterAt(shown.section).element.querySelectorAll<HTMLElement>('[data-page]'));
      return Promise.resolve({
        page: breaks.findLast((mark) => range && range.comparePoint(mark, 0) < 0)?.dataset.page,
      });
    },
    close() {
      isClosed = true;
      shown.release();
    },
  };
}
