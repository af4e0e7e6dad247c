import { t } from '@/lib/i18n';
import type { Notices } from '@/lib/ui/use-notices';
import type { TextReading } from '@/lib/ui/use-text-reading';
import { FollowedText } from './FollowedText';
import { PlaybackButtons } from './PlaybackButtons';
import { ReadingProgress } from './ReadingProgress';
import './text-reader.css';

interface Props {
  text: string;
  lang?: string;
  voiceId?: string;
  canSpeak: boolean;
  reading: TextReading;
  notices: Notices;
  onInput: (text: string) => void;
}

/** A text area that follows along: an unseen copy of the text lies over it, and shows only where it is highlighted. */
export function TextReader({ text, lang, voiceId, canSpeak, reading, notices, onInput }: Props) {
  const { view, followedView, control } = reading;

  function speak(): void {
    notices.dismissAll();
    if (text.trim()) reading.speak({ lang, voiceId });
    else notices.show({ tone: 'info', text: t('polyglot.empty') });
  }

  return (
    <>
      <div class="speak-box follow-box">
        <div class="speak-box-layers">
          <textarea
            aria-label={t('polyglot.text')}
            placeholder={t('polyglot.placeholder')}
            dir="auto"
            lang={lang}
            spellcheck={false}
            value={text}
            onInput={(event) => onInput(event.currentTarget.value)}
          />
          <div class="speak-box-copy" aria-hidden="true">
            <FollowedText text={`${text}\n`} lang={lang} sentence={followedView?.sentence} word={followedView?.word} />
          </div>
        </div>
      </div>
      <div class="speak-box-controls">
        <PlaybackButtons status={view?.status} canSpeak={canSpeak} onSpeak={speak} onAction={control} />
        {view && <ReadingProgress view={view} onAction={control} />}
      </div>
    </>
  );
}
