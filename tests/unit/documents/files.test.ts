import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { decodeText, openArchive, resolveLink } from '@/lib/core/documents/archive';
import { fingerprintOf, kindOf } from '@/lib/core/documents/identify';
import { looksLikePdf } from '@/lib/core/documents/pdf-tab';
import { LIMITS } from '@/lib/core/documents/problem';
import { makeEpub } from '../../support/make-epub';
import { makePdf } from '../../support/make-pdf';

test('a file is known by its bytes', async () => {
  expect(await kindOf(new File([makePdf([[]])], 'book.epub'))).toBe('pdf');
  expect(await kindOf(new Blob(['\ufeff\r\n', makePdf([[]])]))).toBe('pdf');
  expect(await kindOf(new File([makeEpub(['Hello'])], 'BOOK.PDF'))).toBe('epub');
  await expect(kindOf(new File(['<html>'], 'a.pdf'))).rejects.toThrow('otherKind');
  await expect(kindOf(new Blob([]))).rejects.toThrow('empty');
  await expect(kindOf({ size: LIMITS.file + 1 })).rejects.toThrow('tooLarge');
});

test.each([100, 3_000_000])('a fingerprint of %i bytes follows the content and not the name', async (size) => {
  const bytes = Buffer.alloc(size, 1);
  const first = await fingerprintOf(new File([bytes], 'a.pdf'));
  expect(await fingerprintOf(new File([bytes], 'b.pdf'))).toBe(first);
  bytes[size - 1] = 2;
  expect(await fingerprintOf(new Blob([bytes]))).not.toBe(first);
});

/** The book, with another size stated for its first chapter. */
function stating(size) {
  const book = makeEpub([randomBytes(1_500_000).toString('base64')]);
  book.writeUInt32LE(size, book.lastIndexOf('book/1.xhtml') - 22);
  return book;
}

test('an archive is refused by its stated sizes, and gives no more than it states', () => {
  expect(() => openArchive(stating(LIMITS.unpacked))).toThrow('unpacksTooLarge');
  expect(() => openArchive(stating(LIMITS.part + 1)).read('book/1.xhtml')).toThrow('unpacksTooLarge');
  expect(openArchive(stating(10)).read('book/1.xhtml')).toHaveLength(10);
  expect(() => openArchive(stating(10).subarray(0, 500))).toThrow('damaged');
});

test('links stay inside the archive', () => {
  expect(resolveLink('../img/a%20b.png#top', 'book/text #1/1.xhtml')).toEqual({
    path: 'book/img/a b.png',
    fragment: 'top',
  });
  for (const href of ['https://example.com/a.png', '//example.com/a.png', 'javascript:void 0']) {
    expect(resolveLink(href, 'book/1.xhtml')).toBeUndefined();
  }
  expect(openArchive(makeEpub(['Hello'])).find('Book/1.XHTML')).toBe('book/1.xhtml');
});

test.each([
  ['utf8', 'café'],
  ['utf8', '\ufeffcafé'],
  ['utf16le', '\ufeffcafé'],
  ['latin1', '<?xml version="1.0" encoding="ISO-8859-1"?>café'],
  ['latin1', 'café'],
])('text in %s: %j', (encoding, text) => {
  expect(decodeText(Buffer.from(text, encoding))).toBe(text.replace('\ufeff', ''));
});

test.each([
  [{ url: 'https://a.test/Paper.PDF?download=1' }, true],
  [{ url: 'https://a.test/pdf/2401.00001' }, true],
  [{ url: 'https://a.test/get?id=3', title: 'Tides - tides.pdf' }, true],
  [{ url: 'https://a.test/store', title: 'Add-ons' }, false],
  [{ url: 'about:addons', title: 'a.pdf' }, false],
])('a closed tab %j shows a PDF: %s', (tab, expected) => {
  expect(looksLikePdf(tab)).toBe(expected);
});
