import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { noticesOfSources } from '@/modules/licenses/notices';

const root = mkdtempSync(join(tmpdir(), 'quoth-licenses-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, content) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
  return join(root, path);
}

test('a package is credited once, and a nested one as itself', () => {
  const dir = 'node_modules/outer/node_modules/@scope/inner';
  write(`${dir}/package.json`, { name: '@scope/inner', version: '2.0.0', license: 'ISC' });
  write(`${dir}/licence.md`, 'The ISC terms');
  expect(noticesOfSources([write(`${dir}/a.js`, ''), write(`${dir}/fonts/b.woff2`, '')])).toEqual([
    { title: '@scope/inner 2.0.0 (ISC)', text: 'The ISC terms' },
  ]);
});

test('an MIT package that ships no text gets the terms under its author', () => {
  const about = { name: 'bare', version: '1.0.0', license: 'MIT', author: 'Some Author <a@example.com>' };
  const [{ text }] = noticesOfSources([write('node_modules/bare/package.json', about)]);
  expect(text.match(/^Copyright .*/gm)).toEqual(['Copyright (c) Some Author']);
  expect(text).toContain('Permission is hereby granted');
});

test('any other package with no text stops the build', () => {
  const path = write('node_modules/odd/package.json', { name: 'odd', version: '1.0.0', license: 'MPL-2.0' });
  expect(() => noticesOfSources([path])).toThrow(/odd .*MPL-2\.0/);
});

test('generated data keeps its credit', () => {
  const data = write('lib/data.ts', '/*! From some rules\n *\n * Their terms\n */\nexport const rules = [];');
  expect(noticesOfSources([data, write('lib/own.ts', '/** Ours. */')])).toEqual([
    { title: 'Data in data.ts', text: 'From some rules\n\nTheir terms' },
  ]);
});
