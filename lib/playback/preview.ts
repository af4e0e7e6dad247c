import { currentVoices } from '@/lib/engines/catalog';
import { InterruptedError } from '@/lib/engines/engine';
import { engineFor } from '@/lib/engines/engines';
import { t } from '@/lib/i18n';
import { refusalNotice } from '@/lib/notices/refusals';
import { utterancesFrom } from '@/lib/speech/utterance';
import { cleanForSpeech } from '@/lib/text/clean';
import { mapSource } from '@/lib/text/mapped-text';
import { noVoiceNotice } from './advice';
import { Casting, rateFor } from './casting';
import { currentSettings } from './environment';
import { userLanguages } from '@/lib/user-languages';
import { speakAside } from './playback';
import { keepAwake } from './presence';
import { speakWatched } from './watchdog';

const LONGEST_PREVIEW = 500;

/** Says a short text in the very voice asked for, with no stand-in. Rejects with a message for the user. */
export async function preview({
  text,
  lang,
  voiceId,
}: {
  text: string;
  lang: string;
  voiceId?: string;
}): Promise<void> {
  const settings = currentSettings();
  const { voice, onlineOffer } = new Casting(userLanguages()).choose(await currentVoices(), lang, settings, voiceId);
  if (!voice) throw new Error((await noVoiceNotice(lang, onlineOffer)).text);
  const rate = rateFor(settings, lang);
  const span = { start: 0, end: LONGEST_PREVIEW };
  const sentence = { ...span, parts: [{ lang, text: cleanForSpeech(mapSource(text, span)) }] };
  const utterances = utterancesFrom(sentence, 0, { pronunciations: [], rateFor: () => rate });
  if (!utterances.length) throw new Error(refusalNotice('noWords').text);

  const letSleep = keepAwake();
  await speakAside(async (signal) => {
    for (const { said } of utterances)
      await speakWatched(engineFor(voice), { text: said.text, voice, rate }, {}, signal);
  })
    .catch((cause: unknown) => {
      if (!(cause instanceof InterruptedError))
        throw new Error(t('advice.previewFailed', { voice: voice.name }), { cause });
    })
    .finally(letSleep);
}
