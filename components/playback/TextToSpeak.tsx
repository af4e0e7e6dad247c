import type { TextReading } from '@/lib/client/use-text-reading';
import { t } from '@/lib/platform/i18n';
import { FollowedText } from './FollowedText';
import { PlaybackButtons } from './PlaybackButtons';
import { ReadingProgress } from './ReadingProgress';
import './text-to-speak.css';

interface Props {
  reading: TextReading;
  canSpeak: boolean;
  onInput: (text: string) => void;
}

/** A text area that follows along: an unseen copy of the text lies over it, and shows only where it is highlighted. */
export function TextToSpeak({ reading, canSpeak, onInput }: Props) {
  const { text, lang, view, followedView, speak, control } = reading;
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
