/** Room for the audio thread to take up a sound before it is due. */
const LEAD_SECONDS = 0.02;

/** Plays samples at the context's own rate end to end as they come, and calls back at moments within them. */
export function createSoundTrack(context: AudioContext, volume: number) {
  const { sampleRate } = context;
  const output = new GainNode(context, { gain: volume });
  output.connect(context.destination);
  const sources = new Set<AudioScheduledSourceNode>();
  /** Those whose sound has not come yet, and may come late. */
  const waitingCues: { ms: number; callback: () => void }[] = [];
  /** The frame of the audio clock at which the track starts. */
  let origin = -Infinity;
  let length = 0;
  const lengthMs = () => (length / sampleRate) * 1000;

  function add(source: AudioScheduledSourceNode, onEnded?: () => void): void {
    sources.add(source);
    source.connect(output);
    source.onended = () => {
      sources.delete(source);
      source.disconnect();
      onEnded?.();
    };
  }

  /** Timed by the end of a silent sound, since timers drift from the audio clock and hidden pages slow them. */
  function schedule(ms: number, callback: () => void): void {
    const source = new ConstantSourceNode(context, { offset: 0 });
    const time = Math.max(origin / sampleRate + ms / 1000, context.currentTime);
    add(source, callback);
    source.start(time);
    source.stop(time + 0.001);
  }

  return {
    cue: (ms: number, callback: () => void): void => void waitingCues.push({ ms, callback }),
    append(samples: Float32Array<ArrayBuffer>): void {
      if (samples.length > 0) {
        // A late chunk delays the rest instead of being cut.
        const isLate = origin + length < (context.currentTime + LEAD_SECONDS / 2) * sampleRate;
        if (isLate) origin = Math.ceil((context.currentTime + LEAD_SECONDS) * sampleRate) - length;
        const buffer = new AudioBuffer({ length: samples.length, sampleRate });
        buffer.copyToChannel(samples, 0);
        const source = new AudioBufferSourceNode(context, { buffer });
        add(source);
        source.start((origin + length) / sampleRate);
        length += samples.length;
      }
      while (waitingCues[0] && waitingCues[0].ms < lengthMs())
        schedule(waitingCues[0].ms, waitingCues.shift()!.callback);
    },
    /** No more sound comes. Calls back this long after its end. */
    end(afterMs: number, callback: () => void): void {
      for (const cue of waitingCues.splice(0)) schedule(lengthMs(), cue.callback);
      schedule(lengthMs() + afterMs, callback);
    },
    stop(): void {
      for (const source of sources) {
        source.onended = null;
        source.stop();
        source.disconnect();
      }
      sources.clear();
      output.disconnect();
    },
  };
}
