import { reasonOf } from '@/lib/core/reason-of';
import type { QuotesRead } from '@/lib/core/saved-quotes/quotes-file';
import { t } from '@/lib/platform/i18n';
import { quotesChannel } from '@/lib/protocol/saved-quotes';

export interface ImportResult extends Partial<Omit<QuotesRead, 'quotes'>> {
  fileName: string;
  /** Why the file was refused, or why its import stopped. */
  problem?: string;
  /** Absent for a file that was refused. */
  rows?: { added: number[]; alreadyHad: number[] };
}

const LARGEST_FILE = 300_000_000;
/** Keeps each message to the background well under the browser's limit. */
const BATCH = { quotes: 1000, characters: 8_000_000 };

function* batchesOf(quotes: QuotesRead['quotes']) {
  let [start, size] = [0, 0];
  for (const [index, { quote }] of quotes.entries()) {
    size += JSON.stringify(quote).length;
    if (index < quotes.length - 1 && index + 1 - start < BATCH.quotes && size < BATCH.characters) continue;
    yield quotes.slice(start, index + 1);
    [start, size] = [index + 1, 0];
  }
}

/** The whole file is read before anything is written. */
export async function importQuotes(file: File): Promise<ImportResult> {
  const fileName = file.name;
  if (file.size > LARGEST_FILE) return { fileName, problem: t('quotesImport.refusal.notText') };
  const { readQuotesFile } = await import('@/lib/core/saved-quotes/import-file');
  const read = readQuotesFile(new Uint8Array(await file.arrayBuffer()), navigator.language);
  if ('refusal' in read) return { fileName, problem: t(`quotesImport.refusal.${read.refusal}`) };
  const { quotes, ...remarks } = read;
  const rows = { added: [] as number[], alreadyHad: [] as number[] };
  try {
    for (const batch of batchesOf(quotes)) {
      const areNew = await quotesChannel.send(
        'addQuotes',
        batch.map(({ quote }) => quote),
      );
      for (const [index, { row }] of batch.entries()) (areNew[index] ? rows.added : rows.alreadyHad).push(row);
    }
  } catch (error) {
    return { fileName, rows, ...remarks, problem: reasonOf(error) };
  }
  return { fileName, rows, ...remarks };
}
