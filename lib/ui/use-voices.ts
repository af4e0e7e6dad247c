import { useEffect, useMemo, useState } from 'preact/hooks';
import { howToAddVoice } from '@/lib/engines/voice-help';
import { watchVoices } from '@/lib/engines/watch-voices';
import { SUPPORTED_LANGUAGES } from '@/lib/language/supported';
import { normalizeTag, primaryLanguage } from '@/lib/language/tags';
import { spokenLocale } from '@/lib/speech/locale';
import type { Voice, VoicePreferences } from '@/lib/speech/voice';
import type { Settings } from '@/lib/storage/schema';
import { userLanguages } from '@/lib/user-languages';

export interface VoiceList {
  voices: readonly Voice[];
  /** False until the browser has answered. */
  isKnown: boolean;
  preferences: VoicePreferences;
  /** Those that Quoth detects, and any other that has a voice. */
  languages: readonly string[];
  howToAdd: string;
}

const NO_VOICES: readonly Voice[] = [];

/** The user's languages without their regions, most preferred first. */
export function ownLanguages(): [string, ...string[]] {
  const [first = 'en', ...rest] = new Set(
    userLanguages()
      .flatMap((tag) => normalizeTag(tag) ?? [])
      .map(primaryLanguage),
  );
  return [first, ...rest];
}

export function useVoices(settings: Settings | undefined): VoiceList {
  const [known, setKnown] = useState<readonly Voice[]>();
  const [howToAdd, setHowToAdd] = useState('');
  useEffect(() => {
    void howToAddVoice().then(setHowToAdd);
    return watchVoices(setKnown);
  }, []);

  return useMemo(() => {
    const voices = known ?? NO_VOICES;
    const spoken = voices.map(({ lang }) => spokenLocale(lang).language).filter((language) => normalizeTag(language));
    return {
      voices,
      isKnown: !!known,
      preferences: {
        chosen: settings?.voices ?? {},
        allowOnline: !!settings?.allowOnlineVoices,
        userLangs: userLanguages(),
      },
      languages: [...new Set([...SUPPORTED_LANGUAGES, ...spoken])],
      howToAdd,
    };
  }, [known, howToAdd, settings?.voices, settings?.allowOnlineVoices]);
}
