import { X } from 'lucide';
import { IconButton } from '@/components/controls/Button';
import type { Place } from '@/lib/core/narrator/places';
import { siteOf } from '@/lib/core/site';
import { t, uiLanguage } from '@/lib/platform/i18n';
import './unfinished-readings.css';

interface Props {
  places: Place[];
  onOpen: (place: Place) => void;
  onForget: (place: Place) => void;
}

const MOST_SHOWN = 4;

const percent = (share: number) => share.toLocaleString(uiLanguage(), { style: 'percent' });

/** The last few readings that were left midway. Folded, since a popup has little room. */
export function UnfinishedReadings({ places, onOpen, onForget }: Props) {
  if (!places.length) return null;
  return (
    <details class="unfinished">
      <summary>{t('places.title')}</summary>
      <p>{t('places.hint')}</p>
      <ul>
        {places.slice(0, MOST_SHOWN).map((place) => {
          const title = place.title || place.passage.after;
          return (
            <li key={place.key}>
              <button type="button" class="unfinished-open" title={siteOf(place.url)} onClick={() => onOpen(place)}>
                <bdi>{title}</bdi>
                <span>{percent(place.progress)}</span>
              </button>
              <IconButton
                icon={X}
                label={t('places.forget', { title })}
                onClick={({ currentTarget }) => {
                  currentTarget.closest('details')?.querySelector('summary')?.focus();
                  onForget(place);
                }}
              />
            </li>
          );
        })}
      </ul>
    </details>
  );
}
