// Builds both browsers' extensions without the GPL-licensed built-in voice. npm scripts cannot set a variable portably.
import { build } from 'wxt';

process.env.WXT_WITHOUT_ESPEAK = '1';
for (const browser of ['chrome', 'firefox']) await build({ browser, manifestVersion: 3 });
