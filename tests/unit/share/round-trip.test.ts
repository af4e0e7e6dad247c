import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { excerptHtml } from '@/lib/core/quote/html';
import { excerptMarkdown } from '@/lib/core/quote/markdown';
import { fillTemplate } from '@/lib/core/quote/template';
import { hostileExcerpt, SEEDED } from './arbitraries';

// Raw HTML and every link are let through, so that only Quoth's escaping stands between a quote and markup.
const markdownIt = Object.assign(new MarkdownIt({ html: true }), { validateLink: () => true });

const SAFE_TAGS = /^(blockquote|p|h[1-6]|pre|code|[uo]l|li|table|thead|tbody|t[rdh]|br|a|strong|em|s|cite|span)$/;
const SAFE_ATTRIBUTES = ['href', 'dir', 'lang', 'start', 'value'];

const words = (text) => text.split(/\s+/).filter(Boolean);
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');
const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
const attribute = (element, name) => element.attrs.find((attr) => attr.name === name)?.value;

const textsOf = (blocks) =>
  blocks.flatMap((block) => {
    if (block.kind === 'paragraph') return block.runs.map((run) => run.text).join('');
    return block.text ?? textsOf(block.blocks ?? block.items?.flat() ?? block.rows.flat(2));
  });

function expectHarmless(root) {
  for (const element of elementsOf(root)) {
    expect(element.tagName).toMatch(SAFE_TAGS);
    for (const { name } of element.attrs) expect(SAFE_ATTRIBUTES).toContain(name);
    if (element.tagName === 'a') expect(attribute(element, 'href')).toMatch(/^https:\/\/(a|site)\.test\//);
  }
}

describe.each([
  ['HTML', excerptHtml],
  ['Markdown', (excerpt) => markdownIt.render(excerptMarkdown(excerpt))],
  ['a Markdown template', (excerpt) => markdownIt.render(fillTemplate('> {{quote}}\n\n[{{title}}]({{url}})', excerpt))],
])('%s, read by an independent parser', (_, render) => {
  test('gives back the words of the quote, the title and the link, and nothing that runs', () => {
    fc.assert(
      fc.property(hostileExcerpt, (excerpt) => {
        const root = parseFragment(render(excerpt));
        const elements = elementsOf(root);
        const quote = elements.find(({ tagName }) => tagName === 'blockquote');
        const source = elements.findLast(({ tagName }) => tagName === 'a');
        expect(words(quote ? textOf(quote) : '')).toEqual(words(textsOf(excerpt.quote).join(' ')));
        expect(words(textOf(source))).toEqual(words(excerpt.title));
        expect(attribute(source, 'href')).toBe(excerpt.url);
        expectHarmless(root);
      }),
      SEEDED,
    );
  });
});
