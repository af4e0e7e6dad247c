import { Play } from 'lucide';
import { languageName, t } from '@/lib/i18n';
import { primaryLanguage } from '@/lib/language/tags';
import type { SettingsProps } from '@/lib/ui/use-settings';
import type { VoiceList } from '@/lib/ui/use-voices';
import { withEntry } from '@/lib/ui/with-entry';
import { IconButton } from './Button';
import { VoiceSelect } from './VoiceSelect';

interface Props extends SettingsProps {
  voices: VoiceList;
  lang: string;
  onPreview: () => void;
}

/** The saved voice of one language, with its preview. */
export function LanguageVoice({ settings, onChange, voices, lang, onPreview }: Props) {
  const key = primaryLanguage(lang);
  const language = languageName(key);
  return (
    <div class="language-voice">
      <VoiceSelect
        label={t('voiceMenu.voiceFor', { language })}
        layout="bare"
        list={voices}
        lang={lang}
        value={settings.voices[key] ?? ''}
        onChange={(id) => onChange((current) => ({ voices: withEntry(current.voices, key, id) }))}
      />
      <IconButton variant="secondary" icon={Play} label={t('voiceMenu.preview', { language })} onClick={onPreview} />
    </div>
  );
}
