import fc from 'fast-check';
import { makeExcerpt } from '@/lib/core/quote/excerpt';
import { tidyQuote } from '@/lib/core/quote/tidy';

export const SEEDED = { seed: 5, numRuns: 500 };

const HOSTILE = [
  ...['<script>', '</script>', '<img src=x onerror=alert(1)>', '](javascript:alert(1))', '[a]: /b', '<http://a.b>'],
  ...[
    '{{url}}',
    '$&',
    '&amp;',
    '&',
    'amp;',
    '&#60;',
    '```',
    '---',
    '===',
    '%%',
    '$',
    '1.',
    '2) ',
    '    ',
    ':-',
    '\u202e',
    '\u202c',
  ],
  ...'`*_~[]()<>\\|!#-+="\'.,:\n\t\u00a0',
  ...[' ', ' ', ' ', 'word', 'word', 'a', '7', 'é', '漢字', '。', 'مرحبا', '\u200c', '😀', '\ud800', '\0', '\r'],
];

export const hostileText = fc.array(fc.constantFrom(...HOSTILE), { maxLength: 7 }).map((parts) => parts.join(''));

const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary);
const flag = sometimes(fc.constant(true));
const href = fc.constantFrom(
  'https://a.test/',
  'https://a.test/x_(y)?a=1&amp;b=`|\\',
  'https://a.test/)"><script>',
  'javascript:alert(1)',
  ' JaVa\nScRiPt:alert(1)',
  'data:text/html,x',
);
const run = fc.record({ text: hostileText, bold: flag, italic: flag, strike: flag, code: flag, href: sometimes(href) });

const { blocks } = fc.letrec((tie) => ({
  paragraph: fc.record({
    kind: fc.constant('paragraph'),
    runs: fc.array(run, { minLength: 1, maxLength: 5 }),
    headingLevel: sometimes(fc.integer({ min: 1, max: 6 })),
  }),
  block: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: tie('paragraph'), weight: 6 },
    fc.record({ kind: fc.constant('code'), text: hostileText }),
    fc.record({ kind: fc.constant('quote'), blocks: tie('blocks') }),
    fc.record({
      kind: fc.constant('list'),
      numbers: sometimes(fc.array(fc.nat(12), { minLength: 3, maxLength: 3 })),
      items: fc.array(tie('blocks'), { maxLength: 3 }),
    }),
    fc.record({
      kind: fc.constant('table'),
      rows: fc.array(fc.array(fc.array(tie('paragraph'), { maxLength: 1 }), { maxLength: 3 }), { maxLength: 3 }),
    }),
  ),
  blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }),
}));

export const hostileExcerpt = fc
  .tuple(blocks, hostileText)
  .map(([quote, title]) => makeExcerpt(tidyQuote(quote), { url: 'https://site.test/a_(b)?c=d', title }, 'text=e'));
