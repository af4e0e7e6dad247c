/** A place in a text, told by the words around it so that it can be found after the text has changed. */
export interface Passage {
  offset: number;
  before: string;
  after: string;
}

const CONTEXT_LENGTH = { before: 100, after: 200 };
const OPENING_LENGTH = 48;
const ERRORS_PER_CHARACTER = 0.2;

export const passageAt = (text: string, offset: number): Passage => ({
  offset,
  before: text.slice(Math.max(0, offset - CONTEXT_LENGTH.before), offset),
  after: text.slice(offset, offset + CONTEXT_LENGTH.after),
});

function agreement(text: string, at: number, { before, after }: Passage): number {
  let [back, ahead] = [0, 0];
  while (back < before.length && text[at - 1 - back] === before[before.length - 1 - back]) back++;
  while (ahead < after.length && text[at + ahead] === after[ahead]) ahead++;
  return back + ahead;
}

async function candidates(text: string, { after }: Passage): Promise<number[]> {
  const opening = after.slice(0, OPENING_LENGTH);
  const exact: number[] = [];
  for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) exact.push(at);
  if (exact.length) return exact;
  // The passage may have been edited, or be a short one whose neighbour has gone.
  const { default: search } = await import('approx-string-match');
  for (const pattern of [after, opening]) {
    const matches = search(text, pattern, Math.floor(pattern.length * ERRORS_PER_CHARACTER));
    if (matches.length) return matches.map(({ start }) => start);
  }
  return [];
}

/** Where the passage is now. Of several alike, the one with the most of its context, and then the nearest. */
export async function findPassage(text: string, passage: Passage): Promise<number | undefined> {
  if (!passage.after) return undefined;
  let best: { at: number; score: number } | undefined;
  for (const at of await candidates(text, passage)) {
    const score = agreement(text, at, passage) - Math.abs(at - passage.offset) / (text.length + passage.offset);
    if (!best || score > best.score) best = { at, score };
  }
  return best?.at;
}
