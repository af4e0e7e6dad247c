import { describeVoice, LARGEST_CONFIG, type VoiceDescription } from './describe-voice';
import { filesInList, urlAt, type HubFile } from './hub';
import { request, type Network } from './hub-request';
import { VoiceError } from './voice-problem';

const PIECE_BYTES = 2 ** 21;
const LARGEST_LIST = 20_000_000;
/** The waits before each new try, after a cut. Any progress starts them afresh. */
const RETRY_MS = [1000, 3000, 10_000];

/** What has arrived of one voice's model. It outlives the browser. */
export interface Pieces {
  /** The file so far. Pieces of any other file, such as the voice before it was retrained, are dropped. */
  read(md5: string): Promise<Blob>;
  add(md5: string, offset: number, piece: Blob): Promise<void>;
  clear(): Promise<void>;
}

export interface DownloadPorts extends Network {
  pieces: Pieces;
  sleep(ms: number): Promise<unknown>;
  onProgress(received: number, total: number): void;
}

const md5Of = async (file: Blob) => (await import('./md5')).md5Of(file);

async function fetchWhole(network: Network, file: { url: string; name: string }, limit: number, signal: AbortSignal) {
  const parts = [];
  for await (const { bytes, offset } of request(network, file, 0, signal)) {
    if (offset + bytes.length > limit) throw new VoiceError('altered', file.name);
    parts.push(bytes);
  }
  return new Blob(parts);
}

/** Stores what one request brings of the rest of the file, also when it is cut. */
async function fetchRest(ports: DownloadPorts, file: HubFile, from: number, signal: AbortSignal): Promise<void> {
  let [stored, received] = [from, from];
  const waiting: Uint8Array<ArrayBuffer>[] = [];
  async function store(): Promise<void> {
    const piece = new Blob(waiting.splice(0));
    if (piece.size) await ports.pieces.add(file.md5, stored, piece);
    stored += piece.size;
  }
  try {
    for await (const { bytes, offset } of request(ports, file, from, signal)) {
      if (offset < stored) {
        await ports.pieces.clear();
        stored = 0;
      }
      received = offset + bytes.length;
      if (received > file.bytes) throw new VoiceError('altered', file.name);
      waiting.push(bytes);
      ports.onProgress(received, file.bytes);
      if (received - stored >= PIECE_BYTES) await store();
    }
  } finally {
    await store();
  }
  if (received < file.bytes) throw new VoiceError('cut');
}

const causeOf = (error: unknown) => (error instanceof VoiceError ? error.problem.cause : undefined);

async function fetchModel(ports: DownloadPorts, file: HubFile, signal: AbortSignal): Promise<void> {
  let model = await ports.pieces.read(file.md5);
  let furthest = model.size;
  const cancelled = new Promise((resolve) => signal.addEventListener('abort', resolve));
  for (let failures = 0; model.size < file.bytes;) {
    ports.onProgress(model.size, file.bytes);
    const error: unknown = await fetchRest(ports, file, model.size, signal).catch((reason: unknown) => reason);
    // A host that was never reached in this file is no cut: trying again would only delay the message.
    const wasCut = causeOf(error) === 'cut' || (causeOf(error) === 'unreachable' && furthest > 0);
    if (error && !wasCut) throw error as Error;
    model = await ports.pieces.read(file.md5);
    if (model.size >= file.bytes) break;
    if (model.size > furthest) [furthest, failures] = [model.size, 0];
    if (failures === RETRY_MS.length) throw new VoiceError('cut');
    signal.throwIfAborted();
    await Promise.race([ports.sleep(RETRY_MS[failures++]!), cancelled]);
  }
  // Pieces that the browser can no longer read are as useless as wrong ones.
  if ((await md5Of(model).catch(() => '')) !== file.md5) throw new VoiceError('altered', file.name);
}

/**
 * Fetches a voice and checks it against the hub's list of this moment, since voices are retrained under their names.
 * It goes on from the stored pieces, and leaves the whole model in them.
 */
export async function downloadVoice(
  ports: DownloadPorts,
  hub: URL,
  key: string,
  signal: AbortSignal,
): Promise<{ description: VoiceDescription; md5: string }> {
  const list = await fetchWhole(ports, { url: urlAt(hub, 'voices.json'), name: 'voices.json' }, LARGEST_LIST, signal);
  const files = filesInList(await list.text(), key, hub);
  // The configuration goes first, so that a voice that Quoth cannot drive costs no large download.
  const config = await fetchWhole(ports, files.config, LARGEST_CONFIG, signal);
  if ((await md5Of(config)) !== files.config.md5) throw new VoiceError('altered', files.config.name);
  const description = describeVoice(await config.text(), { model: files.model.name, config: files.config.name });
  try {
    await fetchModel(ports, files.model, signal);
  } catch (error) {
    if (causeOf(error) === 'altered') await ports.pieces.clear();
    throw error;
  }
  return { description, md5: files.model.md5 };
}
