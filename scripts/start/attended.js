import { once } from 'node:events';
import { openSample } from './sample.js';

const LABELS = {
  'speak-selection': 'speak the selection, or stop',
  'toggle-pause': 'pause and resume',
  'share-selection': 'copy it as a quote',
  _execute_action: 'open the popup',
};

/** Leaves the browser to the user, until they close it. */
export async function tryOut(choice) {
  const { browser, manifest } = await openSample(choice);
  console.log('\nQuoth is loaded. Select some text, then right-click and choose "Speak selection", or press:\n');
  for (const [command, label] of Object.entries(LABELS)) {
    const keys = manifest.commands[command].suggested_key;
    console.log(`  ${process.platform === 'darwin' ? keys.mac.replace('MacCtrl', 'Control') : keys.default}  ${label}`);
  }
  console.log('\nClose the browser, or press Ctrl+C here, to finish.');
  await once(browser.process(), 'exit');
}
