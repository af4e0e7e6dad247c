import { primaryLanguage } from '@/lib/core/language/tags';
import type { TextRequest } from '@/lib/core/narrator/reading-request';
import { reasonOf } from '@/lib/core/reason-of';
import { sampleFor } from '@/lib/core/voices/samples';
import type { Voice } from '@/lib/core/voices/voice';
import { listeningChannel } from '@/lib/protocol/listening';
import type { Notices } from './use-notices';

function send(notices: Notices, request: TextRequest & { lang: string }): Promise<void> {
  return listeningChannel
    .send('preview', request)
    .catch((error) => notices.show({ tone: 'problem', text: reasonOf(error) }));
}

/** Says a text, by default the language's sample, in the voice and at the rate that the language gets. */
export function preview(notices: Notices, lang: string, text = sampleFor(primaryLanguage(lang))): void {
  void send(notices, { text, lang });
}

/** Says its language's sample in one voice. Resolves when that is over. */
export function previewVoice(notices: Notices, { id, lang }: Pick<Voice, 'id' | 'lang'>): Promise<void> {
  return send(notices, { text: sampleFor(primaryLanguage(lang)), lang, voiceId: id });
}
