import { toVoiceList } from '@/lib/speech/voice-list';
import { estimateSeconds } from '@/lib/text/duration';
import { InterruptedError, type Engine } from './engine';
import { takeTurns, wordSpan, type Turn } from './speech-turn';

/** Errs on the long side, since the next speech cuts this one off. */
const likelyMs = (text: string, rate: number) => (1200 * estimateSeconds(text)) / Math.min(rate, 1);

function report(turn: Turn, text: string, event: chrome.tts.TtsEvent): void {
  switch (event.type) {
    case 'start':
      return turn.start();
    case 'word':
      return turn.word(wordSpan(text, event.charIndex ?? 0, event.length));
    case 'end':
      turn.start();
      return turn.end();
    case 'interrupted':
    case 'cancelled':
      return turn.fail(new InterruptedError(event.type));
    case 'error':
      return turn.fail(new Error(event.errorMessage || 'synthesis-failed'));
  }
}

/** The system's voices on Chromium. */
export function createChromeTtsEngine(): Engine {
  const turns = takeTurns(() => chrome.tts.stop());
  let names: Set<string | undefined> | undefined;
  return {
    id: 'system',
    async voices() {
      const listed = await chrome.tts.getVoices();
      names = new Set(listed.map(({ voiceName }) => voiceName));
      // No voice is flagged as the default, but macOS lists it first, and the ranking keeps the order of equals.
      return toVoiceList(
        listed.map(({ voiceName = '', lang = '', remote = false, extensionId, eventTypes = [] }) => ({
          name: voiceName,
          lang,
          remote,
          handle: extensionId,
          eventTypes,
        })),
      );
    },
    speak: ({ text, voice, rate }, listener, signal) =>
      turns.run(listener, signal, async (turn) => {
        // For a voice that has gone, Chromium would quietly take the default one, whatever its language.
        if (names && !names.has(voice.name)) throw new Error('voice-unavailable');
        await chrome.tts.speak(text, {
          voiceName: voice.name,
          extensionId: voice.handle,
          lang: voice.lang,
          rate,
          enqueue: false, // cuts off whatever is speaking
          onEvent: (event) => report(turn, text, event),
        });
        if (voice.lacksEvents?.includes('start')) turn.start();
        if (voice.lacksEvents?.includes('end')) setTimeout(() => turn.end(), likelyMs(text, rate));
      }),
    silence: () => Promise.resolve(turns.silence()),
  };
}
