import { existsSync } from 'node:fs';
import type { Sandbox } from '../sandbox';
import { until } from '../until';

const SAMPLE_RATE = 16_000;
const FRAME_SAMPLES = SAMPLE_RATE / 100;
const LOUD = 500;

const socketOf = (address = '') => address.slice(address.indexOf(':') + 1);

/** A private PulseAudio server whose only speaker is recorded. */
export async function startAudio(sandbox: Sandbox) {
  const socket = socketOf(sandbox.env.PULSE_SERVER);
  // A null sink would otherwise buffer two seconds.
  const modules = ['module-null-sink sink_name=speaker norewinds=1', `module-native-protocol-unix socket=${socket}`];
  await sandbox.start('pulseaudio', ['-n', '--exit-idle-time=-1', ...modules.flatMap((name) => ['-L', name])]);
  await until('PulseAudio', () => existsSync(socket));

  const format = ['--format=s16le', '--channels=1', `--rate=${SAMPLE_RATE}`, '--latency-msec=10'];
  const recorder = await sandbox.start('parec', ['-d', 'speaker.monitor', ...format], ['ignore', 'pipe', 'ignore']);
  let frames: { samples: Int16Array; isLoud: boolean; time: number }[] = [];
  let rest = Buffer.alloc(0);
  recorder.stdout?.on('data', (chunk: Buffer) => {
    for (
      rest = Buffer.concat([rest, chunk]);
      rest.length >= 2 * FRAME_SAMPLES;
      rest = rest.subarray(2 * FRAME_SAMPLES)
    ) {
      const samples = Int16Array.from({ length: FRAME_SAMPLES }, (_, i) => rest.readInt16LE(2 * i));
      frames.push({ samples, isLoud: samples.some((sample) => Math.abs(sample) > LOUD), time: Date.now() });
    }
  });
  await until('the recording to start', () => frames.length);

  const seconds = (frameCount: number) => (frameCount * FRAME_SAMPLES) / SAMPLE_RATE;
  const secondsOfSound = () => seconds(frames.filter((frame) => frame.isLoud).length);
  const secondsOfSilence = () => seconds(frames.length - 1 - frames.findLastIndex((frame) => frame.isLoud));

  return {
    sampleRate: SAMPLE_RATE,
    /** Forgets what was heard. Everything below counts from here. */
    clear: () => void (frames = []),
    samples: () => Int16Array.from(frames.flatMap((frame) => [...frame.samples])),
    secondsOfSound,
    /** `Date.now()` when the first sound arrived. */
    firstSoundTime: () => frames.find((frame) => frame.isLoud)?.time,
    waitForSound: (total = 0.2, timeoutMs = 30_000) =>
      until(`${total} s of sound`, () => secondsOfSound() >= total, timeoutMs),
    waitForSilence: (length = 1, timeoutMs = 30_000) =>
      until(`${length} s of silence`, () => secondsOfSilence() >= length, timeoutMs),
  };
}

/** The system's speech server with eSpeak NG. It plays through `startAudio`'s speaker. */
export async function startSpeechDispatcher(sandbox: Sandbox): Promise<void> {
  const socket = socketOf(sandbox.env.SPEECHD_ADDRESS);
  await sandbox.start('speech-dispatcher', ['--run-single', '--timeout', '0', '-c', 'unix_socket', '-S', socket]);
  await until('speech-dispatcher', () => existsSync(socket));
}
