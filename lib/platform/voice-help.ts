import browser from 'webextension-polyfill';
import { t } from './i18n';

/** A sentence on how to add a natural voice on this operating system. */
export async function howToAddVoice(): Promise<string> {
  switch ((await browser.runtime.getPlatformInfo()).os) {
    case 'win':
      return t('voiceHelp.windows');
    case 'mac':
      return t('voiceHelp.macos');
    case 'cros':
      return t('voiceHelp.chromeos');
    case 'android':
      return t('voiceHelp.android');
    default:
      return import.meta.env.FIREFOX ? t('voiceHelp.linuxFirefox') : t('voiceHelp.linuxChromium');
  }
}
