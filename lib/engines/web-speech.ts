import type { Voice } from '@/lib/speech/voice';
import { toVoiceList } from '@/lib/speech/voice-list';
import { InterruptedError, VOICES_ARRIVE_MS, type Engine, type Speech } from './engine';
import { takeTurns, wordSpan, type Turn } from './speech-turn';

function voicesArrived(): Promise<unknown> {
  return new Promise((resolve) => {
    speechSynthesis.addEventListener('voiceschanged', resolve, { once: true });
    setTimeout(resolve, VOICES_ARRIVE_MS);
  });
}

function toUtterance({ text, rate }: Speech, voice: SpeechSynthesisVoice, turn: Turn): SpeechSynthesisUtterance {
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang, rate });
  utterance.onstart = () => turn.start();
  utterance.onboundary = ({ name, charIndex, charLength }) => {
    if (name === 'word') turn.word(wordSpan(text, charIndex, charLength));
  };
  utterance.onend = () => {
    turn.start();
    turn.end();
  };
  utterance.onerror = ({ error = 'synthesis-failed' }) =>
    turn.fail(error === 'interrupted' || error === 'canceled' ? new InterruptedError(error) : new Error(error));
  return utterance;
}

/** The system's voices on Firefox. */
export function createWebSpeechEngine(): Engine {
  const turns = takeTurns(() => speechSynthesis.cancel());
  // Searching thousands of voices before each sentence would be heard as a gap.
  const found = new Map<string, SpeechSynthesisVoice>();

  function find({ id, handle }: Voice): SpeechSynthesisVoice | undefined {
    const voice = found.get(id) ?? speechSynthesis.getVoices().find(({ voiceURI }) => voiceURI === handle);
    if (voice) found.set(id, voice);
    return voice;
  }

  return {
    id: 'system',
    voices() {
      found.clear();
      const reported = speechSynthesis.getVoices().map((voice) => ({
        name: voice.name,
        lang: voice.lang,
        remote: !voice.localService,
        isDefault: voice.default,
        handle: voice.voiceURI,
      }));
      return Promise.resolve(toVoiceList(reported));
    },
    speak: (speech, listener, signal) =>
      turns.run(listener, signal, async (turn) => {
        if (speechSynthesis.speaking || speechSynthesis.pending) speechSynthesis.cancel();
        if (!find(speech.voice) && speechSynthesis.getVoices().length === 0) await voicesArrived();
        const voice = find(speech.voice);
        if (!voice) throw new Error('voice-unavailable');
        if (!turn.isOver) speechSynthesis.speak(toUtterance(speech, voice, turn));
      }),
    silence: () => Promise.resolve(turns.silence()),
  };
}
