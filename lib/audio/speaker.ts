import type { SpeechListener } from '@/lib/core/speech/engine';
import type { SynthesisRequest } from '@/lib/core/speech/synthesis';
import { whenIdle } from '@/lib/core/when-idle';
import { createSynthesisThread } from './espeak/synthesis-thread';
import { SAMPLE_RATE } from './espeak/synthesizer';
import { createSoundTrack } from './sound-track';

/** eSpeak ends on its last sound, so sentences would run into each other. */
const SENTENCE_PAUSE_MS = 220;
/**
 * The next voice must not start while the last sound is on its way out.
 * This is a guess, because reading `AudioContext.outputLatency` during playback can deadlock Firefox.
 */
const OUTPUT_LATENCY_MS = 50;
const SENTENCE_END = /\p{Sentence_Terminal}[\s\p{P}]*$/u;

/** Makes the built-in voice heard, wherever it runs. */
export interface Speaker {
  /** Cuts off the speech before it. Resolves when it has ended or been stopped. */
  speak(request: SynthesisRequest, listener: SpeechListener): Promise<void>;
  prepare(lang: string): Promise<void>;
  stop(): Promise<void>;
}

/** A speaker in this document. It frees eSpeak and the audio device when idle. */
export function createSpeaker(): Speaker {
  const thread = createSynthesisThread();
  const prepared = new Set<string>();
  let context: AudioContext | undefined;
  let speech: AbortController | undefined;

  const keepLoadedFor = whenIdle(() => {
    thread.close();
    prepared.clear();
    void context?.close();
    context = undefined;
  });
  const audio = () => (context ??= new AudioContext({ sampleRate: SAMPLE_RATE }));

  function play(request: SynthesisRequest, listener: SpeechListener, control: AbortController): Promise<void> {
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    let track: ReturnType<typeof createSoundTrack> | undefined;
    control.signal.addEventListener('abort', () => {
      track?.stop();
      resolve();
    });

    const pauseMs = SENTENCE_END.test(request.text.slice(-20)) ? SENTENCE_PAUSE_MS / request.rate : 0;
    thread
      .synthesize(
        request,
        ({ samples, words }) => {
          const isFirst = !track;
          track ??= createSoundTrack(audio());
          track.append(samples);
          if (isFirst) track.cue(0, () => listener.onStart());
          for (const { ms, ...word } of words) track.cue(ms, () => listener.onWord(word));
        },
        control.signal,
      )
      .then(() => {
        if (!control.signal.aborted) track?.cue(track.ms + Math.max(pauseMs, OUTPUT_LATENCY_MS), resolve);
      })
      .catch(reject);
    // Opening the device blocks for a moment, so it waits until the thread is on its way.
    setTimeout(audio);
    return promise.finally(() => control.abort());
  }

  return {
    speak(request, listener) {
      speech?.abort();
      const control = (speech = new AbortController());
      prepared.add(request.lang);
      return keepLoadedFor(() => play(request, listener, control));
    },
    prepare: (lang) =>
      keepLoadedFor(async () => {
        if (prepared.has(lang)) return;
        prepared.add(lang);
        setTimeout(audio);
        // Saying something unheard loads the dictionary and gets eSpeak's code compiled.
        await thread.synthesize({ text: '12', lang, rate: 1 }, () => {}, new AbortController().signal);
      }),
    stop: () => Promise.resolve(speech?.abort()),
  };
}
