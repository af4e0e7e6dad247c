import type { VoiceDescription } from './describe-voice';

export interface InstallOrder {
  description: VoiceDescription;
  /** The user's file, or the download whose pieces are stored. */
  model: Blob | { md5: string };
  /** For messages. */
  fileName: string;
}
