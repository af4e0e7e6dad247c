import { unzipSync } from 'fflate';
import { DocumentProblem, LIMITS } from './problem';

export interface Archive {
  /** The stored name for a path. Books often get its case or its accents' encoding wrong. */
  find(path: string): string | undefined;
  names: string[];
  sizeOf(name: string): number;
  /** Unpacks one part. */
  read(name: string): Uint8Array<ArrayBuffer>;
}

const loosely = (path: string) => path.normalize().toLowerCase().replaceAll('\\', '/');

export function openArchive(bytes: Uint8Array): Archive {
  function unzip(filter: (part: { name: string; originalSize: number }) => boolean) {
    try {
      return unzipSync(bytes, { filter });
    } catch (cause) {
      throw new DocumentProblem('damaged', { cause });
    }
  }
  // fflate unpacks no more than a part's stated size, so that size can be trusted.
  const sizes = new Map<string, number>();
  unzip(({ name, originalSize }) => !sizes.set(name, originalSize));
  if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > LIMITS.unpacked)
    throw new DocumentProblem('unpacksTooLarge');
  const names = [...sizes.keys()];
  const byLooseName = new Map(names.map((name) => [loosely(name), name]));
  const sizeOf = (name: string) => sizes.get(name) ?? 0;
  return {
    names,
    sizeOf,
    find: (path) => (sizes.has(path) ? path : byLooseName.get(loosely(path))),
    read(name) {
      if (sizeOf(name) > LIMITS.part) throw new DocumentProblem('unpacksTooLarge');
      return unzip((part) => part.name === name && part.originalSize === sizeOf(name))[name] as Uint8Array<ArrayBuffer>;
    },
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Where a link in the part `base` leads inside the archive. Nothing if it leads outside. */
export function resolveLink(href: string, base: string): { path: string; fragment: string } | undefined {
  const url = URL.parse(href, `https://book.invalid/${base.split('/').map(encodeURIComponent).join('/')}`);
  if (url?.origin !== 'https://book.invalid') return undefined;
  return { path: decoded(url.pathname.slice(1)), fragment: decoded(url.hash.slice(1)) };
}

/** By its byte order mark, else as UTF-8 if it is that, else by what it declares. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || (bytes[0] && bytes[1] === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 1024));
  const declared = /(?:encoding|charset)=["']?([\w-]+)/i.exec(head)?.[1] ?? 'windows-1252';
  for (const encoding of ['utf-8', declared]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  return new TextDecoder().decode(bytes);
}
