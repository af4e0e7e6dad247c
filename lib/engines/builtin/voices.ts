import { t } from '@/lib/i18n';
import type { Voice } from '@/lib/speech/voice';
import { BUILTIN_LANGUAGES } from './languages';

export function builtinVoices(): Voice[] {
  if (import.meta.env.WXT_WITHOUT_ESPEAK) return [];
  const name = t('builtinVoice.name');
  return BUILTIN_LANGUAGES.map((lang) => ({
    id: `builtin:${lang}`,
    engine: 'builtin',
    name: `${name} (${lang})`,
    lang,
    online: false,
    quality: 'robotic',
    isDefault: false,
  }));
}
