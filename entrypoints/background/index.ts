import { defineBackground } from 'wxt/utils/define-background';
import { startNoticeActions } from './notice-actions';
import { startSpeaking } from './reading';
import { startSharing } from './sharing';
import { startVoices } from './voices';
import { startWelcome } from './welcome';

// Listeners are added at once, or the browser would not deliver the event that woke the worker.
export default defineBackground(() => {
  startVoices();
  startSpeaking();
  startSharing();
  startNoticeActions();
  startWelcome();
});
