import { useEffect, useState } from 'preact/hooks';
import { readingChannel } from '@/lib/messaging/reading';
import { publishedView } from '@/lib/playback/published-view';
import type { PlaybackAction, PlaybackView } from '@/lib/playback/view';

/** The reading in progress, whoever started it. */
export function usePlayback(): PlaybackView | undefined {
  const [view, setView] = useState<PlaybackView>();
  useEffect(() => publishedView.watch(setView), []);
  return view;
}

export const controlPlayback = (action: PlaybackAction): void => void readingChannel.send('control', action);
