import { readQuotesCsv } from './import-csv';
import { readQuotesJson, type FileRefusal, type QuotesRead } from './quotes-file';

/** What Windows saves "CSV" in, by the user's language. */
const LEGACY_ENCODINGS: [RegExp, string][] = [
  [/^ja\b/, 'shift_jis'],
  [/^zh-(TW|HK|Hant)/, 'big5'],
  [/^zh\b/, 'gb18030'],
  [/^ko\b/, 'euc-kr'],
  [/^th\b/, 'windows-874'],
  [/^(pl|cs|sk|hu|sl|hr|ro)\b/, 'windows-1250'],
  [/^(ru|uk|be|bg|sr|mk)\b/, 'windows-1251'],
  [/^el\b/, 'windows-1253'],
  [/^tr\b/, 'windows-1254'],
  [/^he\b/, 'windows-1255'],
  [/^(ar|fa|ur)\b/, 'windows-1256'],
  [/^(lt|lv|et)\b/, 'windows-1257'],
];

/** Around a text that was copied from a note or a chat. */
const CODE_FENCE = /^\s*```\w*\r?\n([^]*)\n```\s*$/;
/** A line that opens an object, even after a comment, or a list of them. */
const JSON_START = /^\s*(?:(?:\/\/|\/\*|#).*\s+)?(?:\{|\[\s*[{\]])/;

/** Without a byte order mark, the zeros in a header's Latin letters tell. */
function utf16Of([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return 'utf-16be';
  return undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decode(bytes: Uint8Array, userLanguage: string): { text: string; assumedEncoding?: string } {
  const text = new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(bytes);
  // A page's own text may hold replacement characters, which an export then keeps.
  if (utf16Of(bytes) || isUtf8(bytes)) return { text };
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  // A few broken characters among many good ones are damage, and no other encoding.
  if (count(/\ufffd/g) * 2 <= count(/[\u0080-\ufffc]/g)) return { text };
  const assumedEncoding = LEGACY_ENCODINGS.find(([languages]) => languages.test(userLanguage))?.[1] ?? 'windows-1252';
  return { text: new TextDecoder(assumedEncoding).decode(bytes), assumedEncoding };
}

/** Goes by what the file holds, whatever its name. */
export function readQuotesFile(bytes: Uint8Array, userLanguage: string): QuotesRead | FileRefusal {
  const { text: decoded, assumedEncoding } = decode(bytes, userLanguage);
  if (/^(%PDF|.*\0)/.test(decoded.slice(0, 1000))) return { refusal: 'notText' };
  // Old programs end a file with Ctrl+Z.
  const text = decoded
    .replaceAll('\x1a', '')
    .replace(/^\ufeff+/, '')
    .replace(CODE_FENCE, '$1');
  if (!text.trim()) return { refusal: 'empty' };
  const read = JSON_START.test(text) ? readQuotesJson(text) : readQuotesCsv(text);
  return 'refusal' in read ? read : { ...read, assumedEncoding };
}
