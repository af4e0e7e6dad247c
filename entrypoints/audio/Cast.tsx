import { Card } from '@/components/page/Card';
import { Facts } from '@/components/voices/VoiceFacts';
import type { Casting } from '@/lib/core/audio-file/cast';
import { primaryLanguage } from '@/lib/core/language/tags';
import { offeredFor } from '@/lib/core/voices/natural/offered';
import { languageName, t } from '@/lib/platform/i18n';
import { formatRate, isolate } from '@/lib/platform/i18n-format';
import { formatSize } from '@/lib/platform/i18n-size';
import { userLanguages } from '@/lib/platform/user-languages';

function noteOn({ voice, insteadOf, hasFailed }: Casting): string | undefined {
  if (!voice) return t('audio.leftOut');
  return insteadOf && t(hasFailed ? 'audio.replaces' : 'audio.standsIn', { voice: isolate(insteadOf.name) });
}

function Row({ casting }: { casting: Casting }) {
  const { lang, voice, rate = 1 } = casting;
  const [natural] = voice?.quality === 'premium' ? [] : offeredFor(lang, userLanguages());
  return (
    <li>
      <div class="row-text">
        <b>{languageName(primaryLanguage(lang))}</b>
        {voice && (
          <Facts>
            <bdi>{voice.name}</bdi>
            {formatRate(rate)}
          </Facts>
        )}
        <p class={voice ? 'hint' : 'hint left-out'}>{noteOn(casting)}</p>
      </div>
      {natural && (
        <a class="button button-secondary" href={`/voices.html#${lang}`} target="_blank">
          {t('natural.get', { size: formatSize(natural.bytes) })}
        </a>
      )}
    </li>
  );
}

/** Which voice reads each language of the file, and why where it is not the usual one. */
export function Cast({ cast }: { cast: readonly Casting[] }) {
  if (!cast.length) return null;
  // "en" and "en-GB" mostly come to the same row.
  const rows = new Map(cast.map((casting) => [`${primaryLanguage(casting.lang)} ${casting.voice?.id}`, casting]));
  return (
    <Card level={2} title={t('audio.voices')}>
      <ul class="rows">
        {[...rows].map(([key, casting]) => (
          <Row key={key} casting={casting} />
        ))}
      </ul>
    </Card>
  );
}
