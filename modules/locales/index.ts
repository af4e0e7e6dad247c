import { join } from 'node:path';
import { generateChromeMessagesText, generateTypeText, parseMessagesObject } from '@wxt-dev/i18n/build';
import { addAlias, defineWxtModule } from 'wxt/modules';
import { localesIn, readMessages } from './messages';

/** Joins `locales/TOPIC/LOCALE.yml` into the browser's one file for each locale, and types the keys from English. */
export default defineWxtModule((wxt) => {
  const dir = join(wxt.config.root, 'locales');
  const messagesOf = (locale: string) => parseMessagesObject(readMessages(dir, locale));
  const typesPath = join(wxt.config.wxtDir, 'i18n/structure.d.ts');

  addAlias(wxt, '#messages', typesPath);
  wxt.hook('prepare:types', (_, entries) => {
    entries.push({ path: typesPath, text: generateTypeText(messagesOf('en')) });
  });
  wxt.hook('build:publicAssets', (_, assets) => {
    for (const locale of localesIn(dir)) {
      const contents = generateChromeMessagesText(messagesOf(locale));
      assets.push({ contents, relativeDest: `_locales/${locale}/messages.json` });
    }
  });
});
