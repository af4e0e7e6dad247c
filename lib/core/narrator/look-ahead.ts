import type { Speech } from '@/lib/core/speech/engine';
import type { Utterance } from '@/lib/core/speech/utterance';
import { estimateSeconds } from '@/lib/core/text/duration';
import type { DocumentPlan, PlacedSentence } from './document-plan';
import { upcoming } from './upcoming';
import { speechOf, type Voicing } from './voicing';

const MOST = { utterances: 6, seconds: 30 };

/** The speeches that follow the one being said: `rest` of its sentence, and the next sentences. */
export async function speechesAhead(
  plan: DocumentPlan,
  { section, end, parts }: PlacedSentence,
  rest: readonly Speech[],
  voicing: Voicing,
): Promise<Speech[]> {
  const speeches = [...rest];
  const seconds = () => speeches.reduce((sum, { text, rate }) => sum + estimateSeconds(text) / rate, 0);
  const stretch = { from: { section, offset: end }, previousLang: parts.at(-1)?.lang };
  let count = rest.length;
  for await (const { utterance } of upcoming(plan, stretch, voicing.options)) {
    speeches.push(...speechesOf([utterance], voicing));
    if (++count >= MOST.utterances || seconds() >= MOST.seconds) break;
  }
  return speeches;
}

/** Without those that no voice reads. */
export const speechesOf = (utterances: readonly Utterance[], { soundOf }: Voicing): Speech[] =>
  utterances.flatMap((utterance) => {
    const sound = soundOf(utterance.lang);
    return sound ? [speechOf(utterance, sound)] : [];
  });
