import { useState } from 'preact/hooks';
import { readingChannel } from '@/lib/messaging/reading';
import { controlPlayback, usePlayback } from './use-playback';

/** Reads a text typed into one of Quoth's pages. */
export function useTextReading(text: string) {
  const view = usePlayback();
  const [spoken, setSpoken] = useState<{ id?: string; text: string }>();
  const isOwn = !!view && view.id === spoken?.id;
  return {
    /** Any reading, so that Pause and Stop work on whatever is heard. */
    view,
    isOwn,
    /** Absent once the text has been edited, since the spans no longer fit it. */
    followedView: isOwn && spoken.text === text ? view : undefined,
    control: controlPlayback,
    speak: (how: { lang?: string; voiceId?: string } = {}) =>
      void readingChannel.send('speakText', { text, ...how }).then((id) => setSpoken({ id, text })),
  };
}

export type TextReading = ReturnType<typeof useTextReading>;
