import { audioFileChannel, type AudioSubject } from '@/lib/protocol/audio-file';

/** Opens the page that makes an MP3 of a text. `reading` is the one in progress, and works from a web page too. */
export const saveAsAudio = (subject: AudioSubject | 'reading'): Promise<void> =>
  subject === 'reading' ? audioFileChannel.send('saveReadingAudio') : audioFileChannel.send('saveAudio', subject);
