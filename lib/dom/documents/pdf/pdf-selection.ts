import { pageOf } from '@/lib/core/documents/pdf/page-content';
import { spanOfPositions } from '@/lib/core/documents/pdf/section';
import { MAX_QUOTE_LENGTH } from '@/lib/core/quote/quote';
import { sectionsWith, type PdfSections } from './pdf-sections';

const CONTEXT_LENGTH = 300;

/** The cleaned text behind the selected positions. Pages between the first and the last count whole, drawn or not. */
export async function selectedParts(sections: PdfSections, positions: readonly number[]) {
  if (!positions.length) return [];
  const selected = new Set(positions);
  const pages = [...new Set(positions.map(pageOf))];
  const [first, last] = [Math.min(...pages), Math.max(...pages)];
  const isWanted = (position: number) =>
    selected.has(position) || (pageOf(position) > first && pageOf(position) < last);
  const parts = [];
  for (
    let section = sectionsWith(first).at(-1)!, length = 0;
    section <= last && length <= MAX_QUOTE_LENGTH;
    section++
  ) {
    for (const { content, start, role, isRightToLeft } of (await sections.load(section)).paragraphs) {
      const span = spanOfPositions(content, isWanted);
      if (!span) continue;
      length += span.end - span.start;
      parts.push({
        section,
        start: start + span.start,
        end: start + span.end,
        page: pageOf(content.starts[span.start]!),
        text: content.text.slice(span.start, span.end),
        before: content.text.slice(0, span.start).slice(-CONTEXT_LENGTH),
        after: content.text.slice(span.end, span.end + CONTEXT_LENGTH),
        role,
        isRightToLeft,
      });
    }
  }
  return parts;
}
