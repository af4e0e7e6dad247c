import { Languages, Settings } from 'lucide';
import { useRef, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { Brand } from '@/components/Brand';
import { Button, IconButton } from '@/components/Button';
import { NoticeList } from '@/components/NoticeList';
import { PlaybackButtons } from '@/components/PlaybackButtons';
import { ReadingProgress } from '@/components/ReadingProgress';
import { t } from '@/lib/i18n';
import { readingChannel, type Inspection } from '@/lib/messaging/reading';
import type { Notice } from '@/lib/notices/notice';
import { useNotices } from '@/lib/ui/use-notices';
import { controlPlayback, usePlayback } from '@/lib/ui/use-playback';
import { useSettings } from '@/lib/ui/use-settings';
import { ownLanguages, useVoices } from '@/lib/ui/use-voices';
import { longestFirst } from '@/lib/text/span';
import { siteLanguage } from '@/lib/storage/site-language';
import { LanguageChoice } from './LanguageChoice';
import { Passage } from './Passage';
import { ShareSection } from './ShareSection';
import { ShortcutBar } from './ShortcutBar';
import { findTargetTab, useTarget } from './use-target';
import { VoiceControls } from './VoiceControls';

/** The selection's languages, the one with the longest run first; without a selection, the page's. */
function languagesOf(inspection: Inspection | undefined): string[] {
  const runs = inspection?.runs.toSorted(longestFirst) ?? [];
  return [...new Set(runs.length ? runs.map(({ lang }) => lang) : inspection?.pageLang ? [inspection.pageLang] : [])];
}

// Firefox leaves the popup open over a new tab.
const thenClose = (opening: Promise<unknown>) => void opening.then(() => close());

export function Popup() {
  const notices = useNotices(findTargetTab, { showsWaiting: true });
  const [settings, onChange] = useSettings(notices.show);
  const voices = useVoices(settings);
  const view = usePlayback();
  const { tabId, inspection } = useTarget();
  const [chosenLang, setChosenLang] = useState<string>();
  // A reading that was just asked for has no view yet.
  const hasSpoken = useRef(false);
  if (!settings || tabId === undefined) return null;

  const readingHere = view?.tabId === tabId ? view : undefined;
  const forcedLang = chosenLang ?? readingHere?.forcedLang ?? siteLanguage(settings, inspection?.site) ?? '';
  const detected = languagesOf(inspection);
  const isUnreadable = inspection?.kind === 'unreadable';
  // The share section confirms a copy itself, and the passage's place already says why a page cannot be read.
  const isNews = ({ tone, text, action }: Notice) => !!action || (tone !== 'success' && text !== inspection?.problem);

  function speak(tabId: number): void {
    notices.dismissAll();
    hasSpoken.current = true;
    void readingChannel.send('speakTab', { tabId, lang: forcedLang || undefined });
  }

  function forceLanguage(lang: string): void {
    setChosenLang(lang);
    if (readingHere || (hasSpoken.current && !view)) void readingChannel.send('force', { lang: lang || undefined });
  }

  return (
    <>
      <header class="popup-bar">
        <h1>
          <Brand />
        </h1>
        <Button
          variant="quiet"
          icon={Languages}
          title={t('polyglot.lead')}
          onClick={() => thenClose(browser.tabs.create({ url: '/polyglot.html' }))}
        >
          {t('pages.polyglot')}
        </Button>
        <IconButton
          icon={Settings}
          label={t('pages.options')}
          onClick={() => thenClose(browser.runtime.openOptionsPage())}
        />
      </header>
      <main>
        <NoticeList notices={{ ...notices, list: notices.list.filter(isNews) }} />
        <div class="stage">
          <Passage inspection={inspection} view={view} isReadingHere={!!readingHere} forcedLang={forcedLang} />
          {(!isUnreadable || readingHere) && (
            <LanguageChoice
              {...{ settings, onChange, detected }}
              site={inspection?.site}
              languages={voices.languages}
              value={forcedLang}
              onChoose={forceLanguage}
            />
          )}
          {view && <ReadingProgress view={view} onAction={controlPlayback} />}
          <PlaybackButtons
            status={view?.status}
            speakLabel={inspection?.kind === 'none' ? t('popup.speakPage') : undefined}
            canSpeak={!isUnreadable}
            onSpeak={() => speak(tabId)}
            onAction={controlPlayback}
          />
        </div>
        <VoiceControls
          {...{ settings, onChange, voices, notices, detected }}
          key={forcedLang}
          currentLang={forcedLang || (view?.lang ?? detected[0] ?? ownLanguages()[0])}
        />
        <ShareSection tabId={tabId} settings={settings} />
      </main>
      <ShortcutBar />
    </>
  );
}
