import { ArrowRight, Play, Plus } from 'lucide';
import { useState } from 'preact/hooks';
import { Button, IconButton } from '@/components/Button';
import { Card } from '@/components/Card';
import { Icon } from '@/components/Icon';
import { LanguageOptions } from '@/components/LanguageOptions';
import { Select } from '@/components/Select';
import { StatusMessage } from '@/components/StatusMessage';
import { TextField } from '@/components/TextField';
import { languageName, t } from '@/lib/i18n';
import type { Notice } from '@/lib/notices/notice';
import type { Settings } from '@/lib/storage/schema';
import { isolate } from '@/lib/ui/format';
import { preview } from '@/lib/ui/preview';
import type { Notices } from '@/lib/ui/use-notices';
import type { SettingsProps } from '@/lib/ui/use-settings';
import { ownLanguages, type VoiceList } from '@/lib/ui/use-voices';
import { RemoveButton } from './RemoveButton';

type Pronunciation = Settings['pronunciations'][number];

const MAX_LENGTH = 300;
const without = (entry: Pronunciation, all: Pronunciation[]) =>
  all.filter(({ lang, word }) => lang !== entry.lang || word !== entry.word);

export function PronunciationsSection({
  settings,
  onChange,
  voices,
  notices,
}: SettingsProps & { voices: VoiceList; notices: Notices }) {
  const [draft, setDraft] = useState<Pronunciation>({ lang: ownLanguages()[0], word: '', sayAs: '' });
  const [message, setMessage] = useState<Notice>();
  const entry = { lang: draft.lang, word: draft.word.trim().normalize(), sayAs: draft.sayAs.trim() };
  const sayIncomplete = () => setMessage({ tone: 'problem', text: t('pronunciations.incomplete') });

  function edit(change: Partial<Pronunciation>): void {
    setDraft((current) => ({ ...current, ...change }));
    setMessage(undefined);
  }

  function onAdded(): void {
    setDraft((current) => (current === draft ? { ...draft, word: '', sayAs: '' } : current));
    setMessage({
      tone: 'success',
      text: t('pronunciations.added', { word: isolate(entry.word), sayAs: isolate(entry.sayAs) }),
    });
  }

  function add(event: Event): void {
    event.preventDefault();
    if (!entry.word || !entry.sayAs) return sayIncomplete();
    onChange(({ pronunciations }) => ({ pronunciations: [...without(entry, pronunciations), entry] }), onAdded);
  }

  return (
    <Card
      level={2}
      id="pronunciations"
      title={t('options.section.pronunciations')}
      description={t('pronunciations.text')}
    >
      <form class="pronunciation-form" onSubmit={add}>
        <TextField
          label={t('pronunciations.word')}
          lang={draft.lang}
          maxLength={MAX_LENGTH}
          value={draft.word}
          onInput={(word) => edit({ word })}
        />
        <TextField
          label={t('pronunciations.sayAs')}
          lang={draft.lang}
          maxLength={MAX_LENGTH}
          value={draft.sayAs}
          onInput={(sayAs) => edit({ sayAs })}
        />
        <Select label={t('voiceMenu.language')} value={draft.lang} onChange={(lang) => edit({ lang })}>
          <LanguageOptions languages={[...voices.languages, draft.lang]} />
        </Select>
        <div class="button-row">
          <Button type="submit" icon={Plus}>
            {t('pronunciations.add')}
          </Button>
          <Button
            variant="quiet"
            icon={Play}
            onClick={() =>
              entry.sayAs || entry.word ? preview(notices, entry.lang, entry.sayAs || entry.word) : sayIncomplete()
            }
          >
            {t('pronunciations.listen')}
          </Button>
        </div>
      </form>
      <StatusMessage message={message} />
      {settings.pronunciations.length > 0 && (
        <ul class="rows">
          {settings.pronunciations.map((saved) => (
            <li key={`${saved.lang} ${saved.word} ${saved.sayAs}`}>
              <span class="row-text pronunciation">
                <b lang={saved.lang} dir="auto">
                  {saved.word}
                </b>
                <Icon shape={ArrowRight} size={14} mirrored />
                <span class="visually-hidden">{t('pronunciations.sayAs')}</span>
                <bdi lang={saved.lang}>{saved.sayAs}</bdi>
              </span>
              <span class="hint">{languageName(saved.lang)}</span>
              <IconButton
                variant="secondary"
                icon={Play}
                label={t('pronunciations.listenTo', { word: saved.word })}
                onClick={() => preview(notices, saved.lang, saved.sayAs)}
              />
              <RemoveButton
                label={t('options.remove', { name: saved.word })}
                onRemove={() => {
                  setMessage(undefined);
                  onChange(({ pronunciations }) => ({ pronunciations: without(saved, pronunciations) }));
                }}
              />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
