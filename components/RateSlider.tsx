import { languageName, t } from '@/lib/i18n';
import { RATE } from '@/lib/storage/rate';
import { formatRate } from '@/lib/ui/format';
import type { SettingsProps } from '@/lib/ui/use-settings';
import type { FieldProps } from './Field';
import { Slider } from './Slider';

interface Props extends Omit<FieldProps, 'label'>, SettingsProps {
  /** Where this language has a rate of its own, the slider sets that one. */
  language?: string;
}

export function RateSlider({ settings, language = '', onChange, ...field }: Props) {
  const ownRate = settings.rates[language];
  return (
    <Slider
      {...field}
      {...RATE}
      label={ownRate ? t('voiceMenu.rateFor', { language: languageName(language) }) : t('player.rate')}
      value={ownRate ?? settings.rate}
      format={formatRate}
      onChange={(rate) => onChange(({ rates }) => (ownRate ? { rates: { ...rates, [language]: rate } } : { rate }))}
    />
  );
}
