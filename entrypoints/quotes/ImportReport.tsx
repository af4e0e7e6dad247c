import { X } from 'lucide';
import { IconButton } from '@/components/controls/Button';
import { Icon } from '@/components/controls/Icon';
import { TONE_ICONS } from '@/components/controls/StatusMessage';
import { t } from '@/lib/platform/i18n';
import type { ImportResult } from './import-quotes';

const LONGEST_VALUE = 60;

/** As in `2–5, 9`. */
function rowList(rows: readonly number[]): string {
  const starts = rows.filter((row, index) => rows[index - 1] !== row - 1);
  const ends = rows.filter((row, index) => rows[index + 1] !== row + 1);
  return starts.map((start, index) => (start === ends[index] ? start : `${start}–${ends[index]}`)).join(', ');
}

function detailsOf({ rows, unread = [], partlyRead = [], assumedEncoding }: ImportResult): string[] {
  const inRows = (numbers: readonly number[], what: string) =>
    numbers.length ? [t('quotesImport.rows', { what, rows: rowList(numbers) })] : [];
  const problems = Array.from(
    Map.groupBy([...unread, ...partlyRead], ({ reason }) => reason),
    ([reason, alike]) =>
      inRows(
        alike.map(({ row }) => row),
        reason === 'date' || reason === 'address'
          ? t(`quotesImport.reason.${reason}`, { value: alike[0]?.value?.slice(0, LONGEST_VALUE) ?? '' })
          : t(`quotesImport.reason.${reason}`),
      ),
  );
  return [
    ...problems.flat(),
    ...(assumedEncoding ? [t('quotesImport.encoding', { encoding: assumedEncoding })] : []),
    ...inRows(rows?.alreadyHad ?? [], t('quotesImport.alreadyHad')),
    ...inRows(rows?.added ?? [], t('quotesImport.added')),
  ];
}

function Report({ result, onDismiss }: { result: ImportResult; onDismiss: () => void }) {
  const { fileName, problem, rows, unread = [] } = result;
  const tone = problem ? 'problem' : unread.length ? 'info' : 'success';
  const details = detailsOf(result);
  return (
    <div class={`status-message status-${tone} import-report`}>
      <Icon shape={TONE_ICONS[tone]} />
      <div>
        <strong dir="auto">{fileName}</strong>
        {problem && <p>{rows ? problem : `${problem} ${t('quotesImport.unchanged')}`}</p>}
        {rows && (
          <p>
            {t('quotesImport.summary', {
              added: rows.added.length,
              had: rows.alreadyHad.length,
              unread: unread.length,
            })}
          </p>
        )}
        {details.length > 0 && (
          <ul tabIndex={0}>
            {details.map((line) => (
              <li>{line}</li>
            ))}
          </ul>
        )}
      </div>
      <IconButton icon={X} label={t('notice.dismiss')} onClick={onDismiss} />
    </div>
  );
}

export function ImportReport({ result, onDismiss }: { result?: ImportResult; onDismiss: () => void }) {
  return (
    <div class="status" role="status">
      {result && <Report result={result} onDismiss={onDismiss} />}
    </div>
  );
}
