import type { Sandbox } from '../sandbox';
import { startServer } from '../server';
import { startAudio, startSpeechDispatcher } from './audio';
import { createClipboard } from './clipboard';
import { startDisplay, type Size } from './display';
import { createInput } from './input';
import { startMediaKeys } from './media-keys';
import { createScreen } from './screen';

export interface DesktopOptions {
  screenSize?: Size;
  /** Records what the browser plays. */
  audio?: boolean;
  /** Gives the browser speech-dispatcher's eSpeak NG voices. Implies `audio`. */
  systemVoices?: boolean;
  mediaKeys?: boolean;
}

export type Desktop = Awaited<ReturnType<typeof startDesktop>>;

/** Everything around a browser: a screen, a keyboard and mouse, a clipboard, a speaker, and a web server. */
export async function startDesktop(sandbox: Sandbox, options: DesktopOptions) {
  await startDisplay(sandbox, options.screenSize ?? { width: 1280, height: 900 });
  const audio = options.audio || options.systemVoices ? await startAudio(sandbox) : undefined;
  if (options.systemVoices) await startSpeechDispatcher(sandbox);
  const server = await startServer();
  sandbox.onClose(server.close);
  return {
    server,
    audio,
    mediaKeys: options.mediaKeys ? await startMediaKeys(sandbox) : undefined,
    input: createInput(sandbox),
    clipboard: createClipboard(sandbox),
    screen: createScreen(sandbox),
  };
}
