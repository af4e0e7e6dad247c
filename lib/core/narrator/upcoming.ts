import { utterancesFrom, type Utterance, type UtteranceOptions } from '@/lib/core/speech/utterance';
import type { Position } from './document';
import type { DocumentPlan, PlacedSentence } from './document-plan';

interface Upcoming {
  sentence: PlacedSentence;
  utterance: Utterance;
}

/** What comes next, one utterance at a time and across sections. It plans only as far as it is asked. */
export async function* upcoming(
  plan: DocumentPlan,
  /** `from` is the start of a sentence or the end of the one before, whose language was `previousLang`. */
  { from, previousLang }: { from: Position; previousLang?: string },
  options: UtteranceOptions,
): AsyncGenerator<Upcoming, void> {
  for (let sentence = await plan.sentenceFrom(from, previousLang); sentence;) {
    for (const utterance of await utterancesFrom(sentence, sentence.start, options)) yield { sentence, utterance };
    sentence = await plan.sentenceFrom(
      { section: sentence.section, offset: sentence.end },
      sentence.parts.at(-1)?.lang,
    );
  }
}
