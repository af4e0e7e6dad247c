import { useEffect, useState } from 'preact/hooks';
import type { PlaybackCommand } from '@/lib/core/narrator/commands';
import type { PlaybackView } from '@/lib/core/narrator/view';
import { listeningChannel } from '@/lib/protocol/listening';
import { publishedView } from '@/lib/protocol/published-view';

/** The reading in progress, whoever started it. */
export function usePlayback(): PlaybackView | undefined {
  const [view, setView] = useState<PlaybackView>();
  useEffect(() => publishedView.watch(setView), []);
  return view;
}

export const controlPlayback = (command: PlaybackCommand): void => void listeningChannel.send('control', command);
