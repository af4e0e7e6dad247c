import * as v from 'valibot';
import { VoiceError } from './voice-problem';

const HUB = 'https://huggingface.co/rhasspy/piper-voices/resolve/main/';

export interface HubFile {
  url: string;
  name: string;
  bytes: number;
  md5: string;
}

/** The folder that holds `voices.json`: the hub's, or the mirror's. Undefined if the mirror is no web address. */
export function hubAddress(mirror: string): URL | undefined {
  const typed = mirror.trim() || HUB;
  const address = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(typed) ? typed : `https://${typed}`;
  if (!URL.canParse(address) || /\s/.test(address)) return undefined;
  const { protocol, origin, pathname, username, password } = new URL(address);
  if (!/^https?:$/.test(protocol) || username || password) return undefined;
  return new URL(origin + pathname.replace(/\/*(\/voices\.json)?$/, '/'));
}

export const urlAt = (hub: URL, path: string): string => hub.href + path.split('/').map(encodeURIComponent).join('/');

const entrySchema = v.object({
  files: v.record(
    v.string(),
    v.object({
      size_bytes: v.pipe(v.number(), v.integer(), v.minValue(1)),
      md5_digest: v.pipe(v.string(), v.regex(/^[\da-f]{32}$/i), v.toLowerCase()),
    }),
  ),
});

function parseList(text: string): Record<string, unknown> {
  try {
    return v.parse(v.record(v.string(), v.unknown()), JSON.parse(text));
  } catch {
    throw new VoiceError('badList');
  }
}

/** A voice's two files, as the hub's list tells of them. */
export function filesInList(listText: string, key: string, hub: URL): { model: HubFile; config: HubFile } {
  const [, listed] = Object.entries(parseList(listText)).find(([each]) => each.normalize() === key) ?? [];
  if (!listed) throw new VoiceError('notFound', key);
  const { success, output } = v.safeParse(entrySchema, listed);
  const fileEndingIn = (ending: string): HubFile => {
    const [path, file] = Object.entries(success ? output.files : {}).find(([each]) => each.endsWith(ending)) ?? [];
    if (!path || !file || path.split('/').includes('..')) throw new VoiceError('badList');
    return { url: urlAt(hub, path), name: key + ending, bytes: file.size_bytes, md5: file.md5_digest };
  };
  return { model: fileEndingIn('.onnx'), config: fileEndingIn('.onnx.json') };
}
