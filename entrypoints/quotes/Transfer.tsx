import { Download, Upload } from 'lucide';
import { useRef, useState } from 'preact/hooks';
import { Button } from '@/components/controls/Button';
import { Select } from '@/components/controls/Select';
import type { Notices } from '@/lib/client/use-notices';
import { reasonOf } from '@/lib/core/reason-of';
import type { Summary } from '@/lib/core/saved-quotes/search';
import { t, uiLanguage } from '@/lib/platform/i18n';
import { readQuotes } from '@/lib/platform/quote-database';
import { saveFile } from '@/lib/platform/save-file';
import { EXPORT_FORMATS, exportedFile, type ExportFormat } from './export-quotes';
import { importQuotes, type ImportResult } from './import-quotes';

interface Props {
  found: readonly Summary[];
  isFiltered: boolean;
  hasQuotes: boolean;
  notices: Notices;
  onImported: (result: ImportResult | undefined) => void;
}

export function Transfer({ found, isFiltered, hasQuotes, notices, onImported }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const [format, setFormat] = useState<ExportFormat>('json');
  const [isImporting, setImporting] = useState(false);

  async function exportFound(): Promise<void> {
    const quotes = await readQuotes(found.map(({ id }) => id));
    saveFile(await exportedFile(quotes, format));
    notices.show({
      tone: 'success',
      text: t('quotesExport.done', { count: quotes.length.toLocaleString(uiLanguage()) }),
    });
  }

  async function importPicked(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    setImporting(true);
    onImported(undefined);
    onImported(await importQuotes(file).catch((error: unknown) => ({ fileName: file.name, problem: reasonOf(error) })));
    // Or the same file could not be picked again.
    input.value = '';
    setImporting(false);
  }

  return (
    <section class="library-transfer" aria-label={t('quotesExport.title')}>
      {hasQuotes && (
        <div>
          <Select label={t('quotesExport.format')} value={format} onChange={setFormat}>
            {EXPORT_FORMATS.map((id) => (
              <option key={id} value={id}>
                {t(`quotesExport.formats.${id}`)}
              </option>
            ))}
          </Select>
          <Button icon={Download} disabled={!found.length} onClick={() => void exportFound()}>
            {isFiltered
              ? t('quotesExport.found', { count: found.length.toLocaleString(uiLanguage()) })
              : t('quotesExport.all')}
          </Button>
          <p class="hint">{t('quotesExport.warning')}</p>
        </div>
      )}
      <div>
        <Button icon={Upload} aria-disabled={isImporting} onClick={() => isImporting || picker.current?.click()}>
          {t(isImporting ? 'quotesImport.busy' : 'quotesImport.button')}
        </Button>
        <p class="hint">{t('quotesImport.hint')}</p>
        <input
          ref={picker}
          type="file"
          hidden
          accept=".json,.csv,.tsv,.txt"
          onChange={({ currentTarget }) => void importPicked(currentTarget)}
        />
      </div>
    </section>
  );
}
