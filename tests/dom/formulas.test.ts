import { afterAll, beforeAll, expect, test } from 'vitest';
import { plainFormula } from '@/lib/core/formula/plain';
import { parseTex } from '@/lib/core/formula/tex';
import { loadModules } from '../support/dom';

let dom;
beforeAll(async () => void (dom = await loadModules('lib/dom/formula/formula.ts')));
afterAll(() => dom?.close());

const formulaIn = (html) =>
  dom.run((lib, html) => {
    document.body.innerHTML = html;
    const element = document.body.firstElementChild;
    return lib.formulaOf(element, getComputedStyle(element));
  }, html);

const box = (name, text) =>
  `<mjx-${name}><mjx-c class=mjx-c${text.codePointAt(0).toString(16).toUpperCase()}></mjx-c></mjx-${name}>`;
const glyph = (name, code, more = '') => `<g data-mml-node=${name} ${more}><use data-c=${code}></use></g>`;
const column = (...lines) =>
  `<span class=vlist-t><span class=vlist>${lines.map((line) => `<span>${line}</span>`).join('')}</span></span>`;

test.each([
  ['a binomial', '<math><mo>(</mo><mfrac linethickness=0px><mn>9</mn><mn>4</mn></mfrac><mo>)</mo></math>', 'C(9, 4)'],
  ['a root', '<math><mroot><mn>64</mn><mn>3</mn></mroot></math>', '∛64'],
  [
    'rows',
    '<math><mtable><mtr><mtd><mn>7</mn></mtd></mtr><mtr><mtd><mn>2</mn><mi>x</mi></mtd></mtr></mtable></math>',
    '7; 2 x',
  ],
  [
    'a bar over a sum',
    '<math><mover><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mo>¯</mo></mover></math>',
    'bar(a + b)',
  ],
  ['MathJax 2', '<span class=MathJax id=f-Frame>240</span><script type=math/tex id=f>2^{40}</script>', '2^40'],
  [
    "MathJax's boxes",
    `<mjx-container><mjx-math><mjx-munderover><mjx-over>${box('mi', '𝑛')}</mjx-over><mjx-box><mjx-munder><mjx-base>${box('mo', '∑')}</mjx-base><mjx-under>${box('mi', 'i')}</mjx-under></mjx-munder></mjx-box></mjx-munderover></mjx-math></mjx-container>`,
    '∑_i^n',
  ],
  [
    "MathJax's drawing, in two pieces",
    `<mjx-container><svg><g data-mml-node=math><g data-mml-node=mroot><g>${glyph('mn', 38)}</g>${glyph('mn', 33)}${glyph('mo', '221A')}</g></g></svg><mjx-break></mjx-break><svg><g data-mml-node=math>${glyph('mo', '2B')}${glyph('mn', 31)}</g></svg></mjx-container>`,
    '∛8 + 1',
  ],
  ['KaTeX without MathML', `<span class=katex><span class=mfrac>${column('8', '', '3')}</span></span>`, '3/8'],
  ['an image', '<img class=tex alt="\\sqrt{2}">', '√2'],
  [
    'stacked text',
    '<span style="display:inline-block"><span style="display:block;border-bottom:1px solid">1</span><span style="display:block">3</span></span>',
    '1/3',
  ],
])('%s', async (_, html, plain) => {
  const { math, tex } = await formulaIn(html);
  expect(plainFormula(math ?? parseTex(tex))).toBe(plain);
});

test('a photograph of a lesson is no formula', async () => {
  expect(await formulaIn('<img class=math-class alt="Pupils at the blackboard">')).toBeUndefined();
});
