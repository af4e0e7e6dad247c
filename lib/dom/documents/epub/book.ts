import { openArchive, resolveLink, type Archive } from '@/lib/core/documents/archive';
import { DocumentProblem, LIMITS } from '@/lib/core/documents/problem';
import type { ContentsEntry, OpenDocument } from '@/lib/dom/documents/open-document';
import { allNamed, lineOf, meaningsOf, nameOf, parsePart } from './markup';

export interface Book {
  archive: Archive;
  facts: OpenDocument['facts'];
  /** The parts to read, in order. */
  chapters: string[];
  /** The book lists a chapter that is missing or empty. */
  isIncomplete: boolean;
  isRightToLeft: boolean;
  contents(): ContentsEntry[];
}

/** The part that a link in the part `base` names. */
export function partAt(archive: Archive, href: string | null | undefined, base: string): string | undefined {
  const link = href ? resolveLink(href, base) : undefined;
  return link && archive.find(link.path);
}

export function placeAt({ archive, chapters }: Pick<Book, 'archive' | 'chapters'>, href: string, base: string) {
  const section = chapters.indexOf(partAt(archive, href, base) ?? '');
  return section < 0 ? undefined : { section, fragment: resolveLink(href, base)?.fragment };
}

/** Books without DRM scramble their fonts, and list those in the same file. */
function isEncrypted(archive: Archive, root: string, chapters: readonly string[]): boolean {
  const list = archive.find(`${root}META-INF/encryption.xml`);
  const references = list ? allNamed(parsePart(archive, list), 'cipherreference') : [];
  return references.some((reference) => chapters.includes(partAt(archive, reference.getAttribute('URI'), root) ?? ''));
}

function readContents(book: Pick<Book, 'archive' | 'chapters'>, name: string): ContentsEntry[] {
  const parsed = parsePart(book.archive, name);
  const lists = allNamed(parsed, 'nav');
  const list = lists.find((nav) => meaningsOf(nav).includes('toc')) ?? lists[0];
  const kind = list ? 'li' : 'navpoint';
  return allNamed(list ?? parsed, kind).flatMap((entry) => {
    const [link] = allNamed(entry, list ? 'a' : 'content');
    const place = placeAt(book, link?.getAttribute(list ? 'href' : 'src') ?? '', name);
    const title = lineOf(list ? entry.firstElementChild : allNamed(entry, 'text')[0]);
    let depth = 0;
    for (let above = entry.parentElement; above; above = above.parentElement) if (nameOf(above) === kind) depth++;
    return place && title ? [{ title, depth, ...place }] : [];
  });
}

export function readBook(bytes: Uint8Array): Book {
  const archive = openArchive(bytes);
  // A book that was zipped by hand may lie in a folder.
  const container = archive.names.find((name) => /(^|\/)META-INF\/container\.xml$/i.test(name));
  const root = container?.slice(0, -'META-INF/container.xml'.length) ?? '';
  const stated = container && allNamed(parsePart(archive, container), 'rootfile')[0]?.getAttribute('full-path');
  const base = partAt(archive, stated, root) ?? archive.names.find((name) => /\.opf$/i.test(name));
  if (!base) throw new DocumentProblem(container ? 'damaged' : 'otherKind');

  const description = parsePart(archive, base);
  const items = allNamed(description, 'item');
  const byId = new Map(items.map((item) => [item.getAttribute('id'), item]));
  const partOf = (item?: Element) => partAt(archive, item?.getAttribute('href'), base);
  const listed = allNamed(description, 'itemref').map((reference) => partOf(byId.get(reference.getAttribute('idref'))));
  const chapters = listed.filter((name) => name !== undefined);
  if (!chapters.length) throw new DocumentProblem('damaged');
  if (isEncrypted(archive, root, chapters)) throw new DocumentProblem('drm');
  if (chapters.some((name) => archive.sizeOf(name) > LIMITS.part)) throw new DocumentProblem('unpacksTooLarge');

  const stating = (name: string) => allNamed(description, name).map(lineOf).filter(Boolean);
  const lists = [
    items.find((item) => item.getAttribute('properties')?.split(' ').includes('nav')),
    items.find((item) => item.getAttribute('media-type') === 'application/x-dtbncx+xml'),
  ];
  return {
    archive,
    chapters,
    isIncomplete: chapters.filter((name) => archive.sizeOf(name)).length < listed.length,
    isRightToLeft: /^(ar|he|fa|ur|yi|ps)\b/i.test(stating('language')[0] ?? ''),
    facts: {
      title: stating('title')[0],
      author: stating('creator').join(', '),
      lang: stating('language')[0],
      date: stating('date')[0],
    },
    contents: () =>
      lists
        .flatMap((item) => partOf(item) ?? [])
        .map((name) => readContents({ archive, chapters }, name))
        .find((entries) => entries.length) ?? [],
  };
}
