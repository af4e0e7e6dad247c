import { useState } from 'preact/hooks';
import { LanguageOptions } from '@/components/LanguageOptions';
import { PageShell } from '@/components/PageShell';
import { RateSlider } from '@/components/RateSlider';
import { Select } from '@/components/Select';
import { StatusMessage } from '@/components/StatusMessage';
import { Switch } from '@/components/Switch';
import { TextReader } from '@/components/TextReader';
import { VoiceSelect } from '@/components/VoiceSelect';
import { languageName, t } from '@/lib/i18n';
import { primaryLanguage } from '@/lib/language/tags';
import { readingChannel } from '@/lib/messaging/reading';
import { chooseVoice } from '@/lib/speech/choose-voice';
import { spokenLocale } from '@/lib/speech/locale';
import { mixedSample, sampleFor } from '@/lib/ui/samples';
import { useNotices } from '@/lib/ui/use-notices';
import { useSettings } from '@/lib/ui/use-settings';
import { useTextReading } from '@/lib/ui/use-text-reading';
import { ownLanguages, useVoices, type VoiceList } from '@/lib/ui/use-voices';
import { withEntry } from '@/lib/ui/with-entry';
import { useDraft } from './use-draft';

const [DETECT, SHOW_ALL] = ['detect', 'show-all'];
const languageOf = (choice: string) => (choice === DETECT || choice === SHOW_ALL ? undefined : choice);

function warningFor({ voices, isKnown, preferences, howToAdd }: VoiceList, lang: string | undefined) {
  if (!isKnown) return undefined;
  if (!voices.length) return { tone: 'problem', text: `${t('polyglot.noVoices')} ${howToAdd}` } as const;
  if (!lang) return undefined;
  const { voice, onlineOffer } = chooseVoice(voices, lang, preferences);
  if (voice) return undefined;
  const language = languageName(lang);
  const cause = onlineOffer ? t('polyglot.onlyOnline', { language }) : t('polyglot.noVoiceFor', { language });
  return { tone: 'info', text: `${cause} ${howToAdd}` } as const;
}

export function Polyglot() {
  const notices = useNotices();
  const [settings, onChange] = useSettings(notices.show);
  const voices = useVoices(settings);
  const [choice, setChoice] = useState(DETECT);
  const [voiceId, setVoiceId] = useState('');
  const [typed, setTyped] = useDraft();
  const lang = languageOf(choice);
  const text = typed ?? (lang ? sampleFor(lang) : mixedSample(ownLanguages()[0]));
  const reading = useTextReading({ text, lang, voiceId: voiceId || undefined }, notices);
  if (!settings) return null;

  const isMute = voices.isKnown && !voices.voices.length;
  const voice = voices.voices.find(({ id }) => id === voiceId);

  function choose(newChoice: string, newVoiceId: string): void {
    setChoice(newChoice);
    setVoiceId(newVoiceId);
    // A sample is about to give way to another, which the old reading would not fit.
    if (reading.isOwn && typed === undefined && languageOf(newChoice) !== lang) return reading.control('stop');
    if (reading.isOwn)
      void readingChannel.send('force', { lang: languageOf(newChoice), voiceId: newVoiceId || undefined });
  }

  function chooseLanguage(newChoice: string): void {
    if (!typed?.trim()) setTyped(undefined);
    const keepsVoice = newChoice === SHOW_ALL || (voice && spokenLocale(voice.lang).language === newChoice);
    choose(newChoice, keepsVoice ? voiceId : '');
  }

  return (
    <PageShell current="polyglot" title={t('pages.polyglot')} lead={t('polyglot.lead')} notices={notices}>
      <StatusMessage message={voice ? undefined : warningFor(voices, lang)} />
      <div class="card">
        <TextReader reading={reading} canSpeak={!isMute} onInput={setTyped} />
      </div>
      <div class="card polyglot-controls">
        <Select label={t('voiceMenu.language')} disabled={isMute} value={choice} onChange={chooseLanguage}>
          <option value={DETECT}>{t('polyglot.detect')}</option>
          <option value={SHOW_ALL}>{t('polyglot.showAll')}</option>
          <LanguageOptions languages={lang ? [...voices.languages, lang] : voices.languages} />
        </Select>
        <VoiceSelect
          key={choice}
          label={t('voiceMenu.voice')}
          disabled={isMute}
          list={voices}
          lang={lang}
          showsAll={choice === SHOW_ALL}
          value={voiceId}
          onChange={(id) => choose(choice, id)}
        />
        <RateSlider
          {...{ settings, onChange }}
          disabled={isMute}
          language={lang ?? (reading.isOwn ? primaryLanguage(reading.view?.lang ?? '') : undefined)}
        />
        {lang && voice && (
          <Switch
            label={t('polyglot.keepVoice', { language: languageName(lang) })}
            checked={settings.voices[lang] === voiceId}
            onChange={(keeps) =>
              onChange((current) => ({ voices: withEntry(current.voices, lang, keeps ? voiceId : undefined) }))
            }
          />
        )}
      </div>
    </PageShell>
  );
}
