import type { SoundChunk } from './sound';

/** What Quoth uses of `@echogarden/sonic-wasm`. Streams and samples are addresses in its memory. */
export interface Sonic {
  HEAPF32: Float32Array;
  _malloc(bytes: number): number;
  _free(address: number): void;
  _sonicCreateStream(sampleRate: number, channels: number): number;
  _sonicDestroyStream(stream: number): void;
  _sonicSetSpeed(stream: number, speed: number): void;
  _sonicWriteFloatToStream(stream: number, samples: number, count: number): number;
  _sonicFlushStream(stream: number): number;
  _sonicSamplesAvailable(stream: number): number;
  _sonicReadFloatFromStream(stream: number, samples: number, count: number): number;
}

// modules/sonic puts the files there.
const SCRIPT = '/sonic/sonic.js';
const BLOCK = 4096;
const SAMPLE_BYTES = 4;

let loading: Promise<Sonic> | undefined;

function loadSonic(): Promise<Sonic> {
  return (loading ??= import(/* @vite-ignore */ SCRIPT).then((script: { default(): Promise<Sonic> }) =>
    script.default(),
  ));
}

/** The same sound at the same pitch, `speed` times as fast. */
export async function* stretched(
  chunks: AsyncIterable<SoundChunk>,
  speed: number,
  load = loadSonic,
): AsyncGenerator<SoundChunk> {
  if (Math.abs(speed - 1) < 0.005) {
    yield* chunks;
    return;
  }
  const sonic = await load();
  const block = sonic._malloc(BLOCK * SAMPLE_BYTES);
  const blockAt = block / SAMPLE_BYTES;
  let stream = 0;
  let sampleRate = 0;

  function drain(): Float32Array<ArrayBuffer> {
    const samples = new Float32Array(sonic._sonicSamplesAvailable(stream));
    for (let at = 0; at < samples.length; at += BLOCK) {
      const count = sonic._sonicReadFloatFromStream(stream, block, BLOCK);
      samples.set(sonic.HEAPF32.subarray(blockAt, blockAt + count), at);
    }
    return samples;
  }

  try {
    for await (const chunk of chunks) {
      sampleRate = chunk.sampleRate;
      stream ||= sonic._sonicCreateStream(sampleRate, 1);
      sonic._sonicSetSpeed(stream, speed);
      for (let at = 0; at < chunk.samples.length; at += BLOCK) {
        const samples = chunk.samples.subarray(at, at + BLOCK);
        sonic.HEAPF32.set(samples, blockAt);
        sonic._sonicWriteFloatToStream(stream, block, samples.length);
      }
      yield { ...chunk, samples: drain(), words: chunk.words.map((word) => ({ ...word, ms: word.ms / speed })) };
    }
    if (!stream) return;
    sonic._sonicFlushStream(stream);
    yield { samples: drain(), sampleRate, words: [] };
  } finally {
    if (stream) sonic._sonicDestroyStream(stream);
    sonic._free(block);
  }
}
