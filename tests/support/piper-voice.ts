import { join } from 'node:path';
import { isCached, TEST_VOICE, VOICE_CACHE } from '@/scripts/test/test-voice.js';

/** `npm test` fetches the voice once. Tests that need it say `describe.skipIf(!hasPiperVoice)`. */
export const hasPiperVoice = isCached();

export const PIPER_VOICE = {
  key: TEST_VOICE,
  id: `natural:${TEST_VOICE}`,
  name: 'Ljspeech',
  model: join(VOICE_CACHE, `${TEST_VOICE}.onnx`),
  config: join(VOICE_CACHE, `${TEST_VOICE}.onnx.json`),
};
