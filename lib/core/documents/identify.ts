import { DocumentProblem, LIMITS } from './problem';

const SAMPLES = 16;
const SAMPLE_BYTES = 65_536;
/** Readers of PDFs put up with some bytes before the header and after the end. */
const SLACK_BYTES = 1024;

const latin = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes);

/** By its first bytes, whatever its name. A zip archive counts as a book until it is opened. */
export async function kindOf(file: Blob): Promise<'pdf' | 'epub'> {
  if (!file.size) throw new DocumentProblem('empty');
  if (file.size > LIMITS.file) throw new DocumentProblem('tooLarge');
  const head = latin(await bytesOf(file.slice(0, SLACK_BYTES)));
  if (head.startsWith('PK\x03\x04')) return 'epub';
  if (head.includes('%PDF-')) return 'pdf';
  throw new DocumentProblem('otherKind');
}

/** A folder cannot be read, nor a file that has been moved since it was picked. */
export async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new DocumentProblem('unreadable', { cause });
  }
}

export const isCutPdf = (bytes: Uint8Array): boolean => !latin(bytes.subarray(-SAMPLE_BYTES)).includes('%%EOF');

/**
 * Names a file by its content. Of a large one it takes samples, with both ends: there a PDF has its id and the
 * offsets of its objects, and a zip archive the checksum of every part.
 */
export async function fingerprintOf(file: Blob): Promise<string> {
  const step = (file.size - SAMPLE_BYTES) / (SAMPLES - 1);
  const samples =
    step <= SAMPLE_BYTES
      ? [file]
      : Array.from({ length: SAMPLES }, (_, index) => Math.round(index * step)).map((at) =>
          file.slice(at, at + SAMPLE_BYTES),
        );
  const digest = await crypto.subtle.digest('SHA-256', await bytesOf(new Blob([String(file.size), ...samples])));
  return Array.from(new Uint8Array(digest, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
