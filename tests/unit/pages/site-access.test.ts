import { expect, test } from 'vitest';
import { siteOfPattern, patternForOrigin } from '@/lib/core/site';

test.each([
  ['https://example.org', true, 'https://example.org/*'],
  ['https://example.org/', true, 'https://example.org/*'],
  ['http://example.org:8080', true, 'http://example.org:8080/*'],
  ['http://example.org:8080', false, 'http://example.org/*'],
])('%s becomes a pattern for that site', (origin, withPort, pattern) => {
  expect(patternForOrigin(origin, { withPort })).toBe(pattern);
});

test.each([
  '',
  'null',
  '<all_urls>',
  '*://*/*',
  'https://*',
  'https://*.example.org',
  'file:///',
  'javascript:1',
  'https://a.example@b.example',
  'https://example.org/page',
])('"%s" is not one web origin', (origin) => expect(patternForOrigin(origin, { withPort: true })).toBeUndefined());

test('a pattern is named by its site', () => {
  expect(['https://example.org:8080/*', '*://*/*', '<all_urls>'].map(siteOfPattern)).toEqual([
    'example.org:8080',
    undefined,
    undefined,
  ]);
});
