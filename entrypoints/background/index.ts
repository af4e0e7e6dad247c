import { defineBackground } from 'wxt/utils/define-background';
import { startSpeaking } from './listening';
import { startNoticeActions } from './notice-actions';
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
