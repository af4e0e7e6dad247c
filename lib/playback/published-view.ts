import { sessionValue } from '@/lib/storage/session';
import type { PlaybackView } from './view';

/** Written by the background alone; extension pages watch it. Absent while nothing is being read. */
export const publishedView = sessionValue<PlaybackView>('playbackView');
