import { currentVoices } from '@/lib/background/engines/catalog';
import { splitSentences } from '@/lib/core/text/sentences';
import { userLanguages } from '@/lib/platform/user-languages';
import { languageDetector } from './environment';

// First uses are slow, so they are moved to moments when the worker would only wait. Failures are ignored here: a
// reading that needs the same thing asks again, and reports them.

// Long enough for the gesture that may have woken the worker to be speaking.
const IDLE_AFTER_MS = 400;
const SAMPLE_LENGTH = 300;

export function startWarmingUp(): void {
  void Promise.allSettled([currentVoices(), languageDetector().load(userLanguages())]);
  setTimeout(() => void Promise.allSettled([languageDetector().warmUp(userLanguages())]), IDLE_AFTER_MS);
}

/** While the page is being asked for its text. The menu's copy of it tells which data will be needed. */
export function warmUpOn(menuText: string | undefined): void {
  if (menuText) void Promise.allSettled([languageDetector().detectRuns(menuText.slice(0, SAMPLE_LENGTH).trim())]);
  else splitSentences('One. Two.');
}
