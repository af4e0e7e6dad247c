import { strToU8, zipSync } from 'fflate';

interface Options {
  /** More parts, or others in place of the usual ones, by their paths. */
  parts?: Record<string, string | Uint8Array>;
  head?: string;
}

const xhtml = (body: string, head = '') =>
  `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"><head><title/>${head}</head><body>${body}</body></html>`;

/** A book of these chapters' bodies, which lie in `book/1.xhtml` and so on. */
export function makeEpub(chapters: string[], { parts, head }: Options = {}): Buffer {
  const each = (write: (number: number) => string) => chapters.map((_, index) => write(index + 1)).join('');
  const all = {
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': '<container><rootfiles><rootfile full-path="book/package.opf"/></rootfiles></container>',
    'book/package.opf': `<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <metadata><dc:title>The Ferry Book</dc:title><dc:creator>Harbour Office</dc:creator><dc:language>en</dc:language></metadata>
      <manifest><item id="nav" href="nav.xhtml" properties="nav"/>${each((n) => `<item id="c${n}" href="${n}.xhtml"/>`)}</manifest>
      <spine>${each((n) => `<itemref idref="c${n}"/>`)}</spine></package>`,
    'book/nav.xhtml': xhtml(
      `<nav epub:type="toc"><ol>${each((n) => `<li><a href="${n}.xhtml">Crossing ${n}</a></li>`)}</ol></nav>`,
    ),
    ...Object.fromEntries(chapters.map((body, index) => [`book/${index + 1}.xhtml`, xhtml(body, head)])),
    ...parts,
  };
  const bytes = Object.entries(all).map(([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]);
  return Buffer.from(zipSync(Object.fromEntries(bytes), { level: 1 }));
}
