import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import type { SynthesisReply } from '@/lib/audio/espeak/synthesis-thread';
import { createSynthesizer, type EspeakModule } from '@/lib/audio/espeak/synthesizer';
import { reasonOf } from '@/lib/core/reason-of';
import type { SynthesisRequest } from '@/lib/core/speech/synthesis';

// modules/espeak puts the files there.
const FOLDER = '/espeak';

async function readDictionary(name: string): Promise<Uint8Array> {
  const response = await fetch(`${FOLDER}/dictionaries/${name}`);
  if (!response.ok) throw new Error('language-unavailable');
  return new Uint8Array(await response.arrayBuffer());
}

async function loadSynthesizer() {
  const script = (await import(/* @vite-ignore */ `${FOLDER}/espeak-ng.js`)) as { default(): Promise<EspeakModule> };
  return createSynthesizer(await script.default(), readDictionary);
}

const reply = (message: SynthesisReply, transfer: Transferable[] = []) => postMessage(message, { transfer });
const fail = (error: unknown) => reply({ error: reasonOf(error) });

export default defineUnlistedScript(() => {
  const loading = loadSynthesizer();
  // eSpeak's loader tells of a missing data file in no other way.
  addEventListener('unhandledrejection', ({ reason }) => fail(reason));
  addEventListener('message', ({ data }: MessageEvent<SynthesisRequest>) => {
    loading
      .then((synthesize) => synthesize(data, (chunk) => reply({ chunk }, [chunk.samples.buffer])))
      .then(() => reply({}), fail);
  });
});
