import { Select } from '@/components/controls/Select';
import { Switch } from '@/components/controls/Switch';
import { Card } from '@/components/page/Card';
import type { SettingsProps } from '@/lib/client/use-settings';
import { settingSchemas } from '@/lib/core/settings/schema';
import { t } from '@/lib/platform/i18n';

export function ReadingSection({ settings, onChange }: SettingsProps) {
  return (
    <Card level={2} id="reading" title={t('options.section.reading')}>
      <Select
        label={t('options.highlight')}
        hint={t('options.highlightHint')}
        layout="inline"
        value={settings.highlight}
        onChange={(highlight) => onChange({ highlight })}
      >
        {settingSchemas.highlight.options.map((mode) => (
          <option key={mode} value={mode}>
            {t(`options.highlightMode.${mode}`)}
          </option>
        ))}
      </Select>
      <Switch
        label={t('options.autoScroll')}
        hint={t('options.autoScrollHint')}
        checked={settings.autoScroll}
        onChange={(autoScroll) => onChange({ autoScroll })}
      />
      <Switch
        label={t('options.pauseAfterSentence')}
        hint={t('options.pauseAfterSentenceHint')}
        checked={settings.pauseAfterSentence}
        onChange={(pauseAfterSentence) => onChange({ pauseAfterSentence })}
      />
    </Card>
  );
}
