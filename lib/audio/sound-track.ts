import { SAMPLE_RATE } from './espeak/synthesizer';

/** Room for the audio thread to take up a sound before it is due. */
const LEAD_SECONDS = 0.02;

/** Plays chunks of sound end to end as they come, and calls back at moments within them. */
export function createSoundTrack(context: AudioContext) {
  const sources = new Set<AudioScheduledSourceNode>();
  /** The frame of the audio clock at which the track starts. */
  let origin = -Infinity;
  let length = 0;

  function add(source: AudioScheduledSourceNode, onEnded?: () => void): void {
    sources.add(source);
    source.connect(context.destination);
    source.onended = () => {
      sources.delete(source);
      source.disconnect();
      onEnded?.();
    };
  }

  return {
    get ms() {
      return (length / SAMPLE_RATE) * 1000;
    },
    append(samples: Float32Array<ArrayBuffer>): void {
      // A late chunk delays the rest instead of being cut.
      origin = Math.max(origin, Math.ceil((context.currentTime + LEAD_SECONDS) * SAMPLE_RATE) - length);
      if (samples.length === 0) return;
      const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
      buffer.copyToChannel(samples, 0);
      const source = new AudioBufferSourceNode(context, { buffer });
      add(source);
      source.start((origin + length) / SAMPLE_RATE);
      length += samples.length;
    },
    /** Timed by the end of a silent sound, since timers drift from the audio clock and hidden pages slow them. */
    cue(ms: number, callback: () => void): void {
      const source = new ConstantSourceNode(context, { offset: 0 });
      const time = Math.max(origin / SAMPLE_RATE + ms / 1000, context.currentTime);
      add(source, callback);
      source.start(time);
      source.stop(time + 0.001);
    },
    stop(): void {
      for (const source of sources) {
        source.onended = null;
        source.stop();
        source.disconnect();
      }
      sources.clear();
    },
  };
}
