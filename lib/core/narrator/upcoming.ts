import { utterancesFrom, type Utterance, type UtteranceOptions } from '@/lib/core/speech/utterance';
import { comparePositions, type Position } from './document';
import type { DocumentPlan, PlacedSentence } from './document-plan';

export interface Upcoming {
  sentence: PlacedSentence;
  utterance: Utterance;
}

export interface Stretch {
  /** The start of a sentence, or the end of the one before. */
  from: Position;
  /** Nothing of that section is said before this offset. */
  heardUpTo?: number;
  until?: Position;
  /** The language just before `from`. */
  previousLang?: string;
}

/** What comes next, one utterance at a time and across sections. It plans only as far as it is asked. */
export async function* upcoming(
  plan: DocumentPlan,
  { from, heardUpTo = 0, until, previousLang }: Stretch,
  options: UtteranceOptions,
): AsyncGenerator<Upcoming, void> {
  for (let [position, lang] = [from, previousLang]; ;) {
    const sentence = await plan.sentenceFrom(position, lang);
    if (!sentence || (until && comparePositions({ section: sentence.section, offset: sentence.start }, until) >= 0))
      return;
    const offset = Math.max(sentence.start, sentence.section === from.section ? heardUpTo : 0);
    for (const utterance of utterancesFrom(sentence, offset, options)) yield { sentence, utterance };
    position = { section: sentence.section, offset: sentence.end };
    lang = sentence.parts.at(-1)?.lang;
  }
}
