import { blocksOf, leadingOf, type Block } from './blocks';
import { regionsOf } from './columns';
import { drawnTogether, fragmentsOf } from './fragments';
import { linesOf, type Line } from './lines';
import { lineNumbersOf } from './margins';
import type { Tag } from './page-content';
import { commonest, type PagePieces, type Piece } from './pieces';
import { isMostlyRightToLeft } from './scripts';
import { taggedBlocks } from './tags';

/** The lines that stand in the same column as these, going by where they start. */
function columnAround(lines: Line[], all: Line[]): Line[] {
  const [{ left, right, size, isRightToLeft }] = lines as [Line];
  return all.filter((line) => Math.abs(isRightToLeft ? line.right - right : line.left - left) < 3 * size);
}

/** The blocks of a page in reading order, without the pieces in its margins. */
export function layOut(page: PagePieces, margins: readonly Piece[], tags?: Tag | null): Block[] {
  const { bodySize } = page;
  const leftOut = new Set([...margins, ...lineNumbersOf(page.pieces, bodySize)]);
  const pieces = page.pieces.filter((piece) => !leftOut.has(piece));
  const isRightToLeft = isMostlyRightToLeft(pieces.map(({ text }) => text).join(''));
  const style = { bodySize, bodyFont: commonest(pieces, ({ font }) => font) };

  function byColumns(part: Piece[]): Block[] {
    const regions = regionsOf(fragmentsOf(part), bodySize, isRightToLeft).map((region) =>
      linesOf(region, isRightToLeft),
    );
    const leading = leadingOf(regions);
    return regions.flatMap((lines) => blocksOf(lines, { ...style, column: lines, leading }));
  }
  const aside = (part: Piece[]) =>
    byColumns(part).map((block): Block => ({ ...block, role: block.role === 'note' ? 'note' : 'figure' }));

  const turned = page.turned.flatMap(aside);
  const tagged = tags && taggedBlocks(tags, pieces);
  if (!tagged) return [...byColumns(pieces), ...turned];
  const parts = tagged.blocks
    .map(({ pieces, role }) => ({ role, lines: linesOf(drawnTogether(pieces), isRightToLeft) }))
    .filter(({ lines }) => lines.length);
  const leading = leadingOf(parts.map(({ lines }) => lines));
  const all = parts.flatMap(({ lines }) => lines);
  return [
    ...parts.flatMap(({ role, lines }) =>
      blocksOf(lines, { ...style, column: columnAround(lines, all), leading, role }),
    ),
    ...aside(tagged.untagged),
    ...turned,
  ];
}
