import type { CapturedQuote } from '@/lib/core/quote/captured-quote';
import { MAX_QUOTE_LENGTH } from '@/lib/core/quote/quote';
import { quoteOfText } from '@/lib/core/quote/tidy';
import { isDrawnOnCanvas } from '@/lib/dom/canvas-page';
import type { FoundSelection, Passage } from '@/lib/dom/selection';
import { walkPassage } from '@/lib/dom/walk';
import { readPageFacts } from './page-facts';
import type { TextPoint } from './page-text';
import { quoteOfPassages } from './quote-of-passages';
import type { ReadQuote } from './read-quote';
import { surroundingsInField, surroundingsOf } from './surroundings';

type Ends = NonNullable<ReadQuote['ends']>;

/** More than any network takes. */
const GLANCE = { characters: 8000, steps: 2000 };

/** The start of a passage, at a cost that does not grow with it. */
function glanceAt(passages: readonly Passage[]): string {
  let [text, steps] = ['', 0];
  for (const passage of passages) {
    for (const step of walkPassage(passage)) {
      if (step.kind === 'text')
        text += step.node.data.slice(step.start, Math.min(step.end, step.start + GLANCE.characters));
      if (++steps > GLANCE.steps || text.length > GLANCE.characters) break;
    }
  }
  return text.replace(/\s+/g, ' ');
}

/** A quote leaves out the spaces at its ends, so they belong to its surroundings. */
function trimmed({ first, last }: Ends): Ends {
  const moved = ({ node, offset }: TextPoint, step: 1 | -1) => {
    while (/\s/.test(node.data[step > 0 ? offset : offset - 1] ?? '')) offset += step;
    return { node, offset };
  };
  return { first: moved(first, 1), last: moved(last, -1) };
}

export async function captureQuote(
  selection: FoundSelection,
  wantsPassageLink: boolean,
  isGlance = false,
): Promise<CapturedQuote> {
  const captured = { found: selection.kind, facts: readPageFacts(document), quote: [] };
  if (selection.kind === 'foreign-frame') return { ...captured, frameUrl: selection.url };
  if (selection.kind === 'field') {
    const { text, field } = selection;
    if (text.length > MAX_QUOTE_LENGTH) return { ...captured, found: 'too-long' };
    const context = surroundingsInField(field);
    if (context && /^\s/.test(text)) context.before += ' ';
    if (context && /\s/.test(text.at(-1) ?? '')) context.after = ` ${context.after}`;
    return { ...captured, quote: quoteOfText(text), context };
  }
  if (selection.kind === 'none' && !isGlance) return { ...captured, isCanvas: isDrawnOnCanvas(document) };
  if (selection.kind !== 'passages') return captured;
  if (isGlance) return { ...captured, quote: quoteOfText(glanceAt(selection.passages)) };
  const read = await quoteOfPassages(selection.passages, wantsPassageLink);
  if (!read) return { ...captured, found: 'too-long' };
  const { quote, directive, ends } = read;
  return { ...captured, quote, directive, context: ends && surroundingsOf(trimmed(ends)) };
}
