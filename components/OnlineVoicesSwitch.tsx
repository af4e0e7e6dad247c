import { t } from '@/lib/i18n';
import type { SettingsProps } from '@/lib/ui/use-settings';
import { Switch } from './Switch';

export function OnlineVoicesSwitch({ settings, onChange }: SettingsProps) {
  return (
    <Switch
      label={t('voiceMenu.allowOnline')}
      hint={t('voiceMenu.allowOnlineHint')}
      checked={settings.allowOnlineVoices}
      onChange={(allowOnlineVoices) => onChange({ allowOnlineVoices })}
    />
  );
}
