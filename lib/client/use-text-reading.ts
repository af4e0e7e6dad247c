import { useLayoutEffect, useState } from 'preact/hooks';
import { t } from '@/lib/platform/i18n';
import { listeningChannel } from '@/lib/protocol/listening';
import type { Notices } from './use-notices';
import { controlPlayback, usePlayback } from './use-playback';

/** Reads a text typed into one of Quoth's pages, on `speak` or on the Speak shortcut. */
export function useTextReading(request: { text: string; lang?: string; voiceId?: string }, notices: Notices) {
  const { text, lang, voiceId } = request;
  const view = usePlayback();
  const [spoken, setSpoken] = useState<{ id?: string; text: string }>();
  const isOwn = !!view && view.id === spoken?.id;

  function speak(): void {
    notices.dismissAll();
    if (!text.trim()) return notices.show({ tone: 'info', text: t('polyglot.empty') });
    void listeningChannel.send('speakText', request).then((id) => setSpoken({ id, text }));
  }

  useLayoutEffect(
    () =>
      listeningChannel.listen('speakOwnText', 'extension', () => {
        speak();
        return true;
      }),
    [text, lang, voiceId],
  );

  return {
    text,
    lang,
    /** Any reading, so that Pause and Stop work on whatever is heard. */
    view,
    isOwn,
    /** Absent once the text has been edited, since the spans no longer fit it. */
    followedView: isOwn && spoken.text === text ? view : undefined,
    control: controlPlayback,
    speak,
  };
}

export type TextReading = ReturnType<typeof useTextReading>;
