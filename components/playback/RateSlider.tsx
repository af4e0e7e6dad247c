import type { FieldProps } from '@/components/controls/Field';
import { Slider } from '@/components/controls/Slider';
import type { SettingsProps } from '@/lib/client/use-settings';
import { RATE } from '@/lib/core/settings/rate';
import { languageName, t } from '@/lib/platform/i18n';
import { formatRate } from '@/lib/platform/i18n-format';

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
