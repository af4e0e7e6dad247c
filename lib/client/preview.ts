import { primaryLanguage } from '@/lib/core/language/tags';
import { reasonOf } from '@/lib/core/reason-of';
import { sampleFor } from '@/lib/core/voices/samples';
import { listeningChannel } from '@/lib/protocol/listening';
import type { Notices } from './use-notices';

/** Says a text, by default the language's sample, in the voice and at the rate that the language gets. */
export function preview(notices: Notices, lang: string, text = sampleFor(primaryLanguage(lang))): void {
  listeningChannel
    .send('preview', { text, lang })
    .catch((error) => notices.show({ tone: 'problem', text: reasonOf(error) }));
}
