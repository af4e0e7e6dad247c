import { primaryLanguage } from '@/lib/language/tags';
import { readingChannel } from '@/lib/messaging/reading';
import { reasonOf } from '@/lib/notices/notify';
import { sampleFor } from './samples';
import type { Notices } from './use-notices';

/** Says a text, by default the language's sample, in the voice and at the rate that the language gets. */
export function preview(notices: Notices, lang: string, text = sampleFor(primaryLanguage(lang))): void {
  readingChannel
    .send('preview', { text, lang })
    .catch((error) => notices.show({ tone: 'problem', text: reasonOf(error) }));
}
