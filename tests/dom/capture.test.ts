import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadModules } from '../support/dom';

let dom;
beforeAll(async () => {
  dom = await loadModules(
    ...['capture-selection', 'captures', 'article'].map((name) => `lib/dom/capture/${name}.ts`),
    'lib/dom/follow/ranges.ts',
  );
});
afterAll(() => dom?.close());

const capture = () => dom.run((lib) => lib.captureSelection(document));

async function captureAll(html, options?) {
  await dom.open(`<div id="all">${html}</div>`, options);
  await dom.run(() => getSelection().selectAllChildren(document.querySelector('#all')));
  return capture();
}

const SR_ONLY = 'position:absolute;width:1px;height:1px;overflow:hidden;clip:rect(0,0,0,0)';

describe.each([
  [
    'note references',
    [
      ['Wool<sup class="reference"><a href="#r">[4]</a></sup> sold.', 'Wool sold.'],
      ['Wool<a href="#fn1"><sup>1</sup></a> sold.<sup><a href="#b">b</a></sup>', 'Wool sold.'],
      ['Wool sold.<sup>12,13</sup> Flax<sup>*</sup> too, in 1990<sup>3</sup>', 'Wool sold. Flax too, in 1990'],
      ['Wool <a href="#bib7">[7]</a> and <a role="doc-noteref" href="n.html">8</a> flax', 'Wool and flax'],
      ['<h2>Wool<a href="#wool">¶</a></h2>See <a href="#c3">3</a>', 'Wool\n\nSee 3'],
    ],
  ],
  [
    'raised text with a meaning',
    [
      ['2<sup>10</sup>, x<sup>n</sup>, 5 km<sup>2</sup>, 10<sup>−3</sup>', '2^10, x^n, 5 km^2, 10^−3'],
      ['2<sup>nd</sup>, 1<sup>er</sup>, XIX<sup>e</sup>, M<sup>me</sup>, H<sub>2</sub>O', '2nd, 1er, XIXe, Mme, H2O'],
      ['<a href="/a">the 4<sup>th</sup> law of 10<sup>3</sup></a>', 'the 4th law of 10^3'],
      ['3<sup>1</sup>⁄<sub>2</sub> for $19<sup>99</sup>, log<sub>2</sub>8', '3 1⁄2 for $19.99, log2 8'],
      ['(a+b)<sup>2</sup>, AB<sup>2</sup>, 9 км<sup>2</sup> (WHO)<sup>12</sup>', '(a+b)^2, AB^2, 9 км^2 (WHO)'],
      ['so <math><msup><mi>x</mi><mn>2</mn></msup></math> grows', 'so x^2 grows'],
      ['<math><mfrac><mn>1</mn><msqrt><mn>9</mn></msqrt></mfrac></math>', '1/√9'],
      [
        `is <span class="katex"><span style="${SR_ONLY}"><math><semantics><msup><mn>10</mn><mn>6</mn></msup><annotation>TeX</annotation></semantics></math></span><span>10<div>6</div></span></span>.`,
        'is 10^6.',
      ],
    ],
  ],
  [
    'what is not seen',
    [
      [
        'a <i hidden>b</i><style>i{}</style><i style="visibility:hidden">c <b style="visibility:visible">d</b></i>',
        'a d',
      ],
      [`<span aria-hidden="true">4 stars</span><span style="${SR_ONLY}">four stars</span>`, '4 stars'],
      ['<p>a<span style="position:absolute;left:-9999px">b</span></p>', 'a'],
      ['<details><summary>Open</summary>loose<p>inner</p></details>after', 'Open\n\nafter'],
      ['<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp>字<rt>じ</rt></ruby>です', '漢字です'],
      ['<i style="font-family:\'Material Icons\'">home</i>Start', 'Start'],
      ['Name <input type="password" value="secret"> here', 'Name here'],
      ['Copy<b style="opacity:0">Copied!</b><div style="height:0;overflow:hidden">folded</div>', 'Copy'],
      ['PIN <b style="-webkit-text-security:disc">1234</b> set', 'PIN set'],
    ],
  ],
  [
    'line numbers',
    [
      [
        '<pre class="line-numbers"><span class="lineno">1</span>a = 7\n<span class="lineno">2</span>b</pre>',
        'a = 7\nb',
      ],
      ['<table><tr><td class="linenos"><pre>1\n2</pre><td><pre>go\nstop</pre></table>', 'go\nstop'],
      ['<pre><span style="user-select:none">12 </span>run</pre>', 'run'],
      [
        '<b class="outline-none">555</b> <b class="Text-gutterBottom gutter-2">1998</b> <b class="headline-number">7</b>',
        '555 1998 7',
      ],
    ],
  ],
  [
    'what belongs together',
    [
      ['<p><span style="float:left">“O</span>nce more</p>', '“Once more'],
      ['<p><span style="float:left">A</span> man</p>', 'A man'],
      ['<div style="float:left">T</div>\n<p>hen it rained</p>', 'Then it rained'],
      ['<b style="display:inline-block">H</b><b style="display:inline-block">i</b> un<em>real</em>', 'Hi unreal'],
      ['one\n     two navi-\n  gation', 'one two navi-\ngation'],
    ],
  ],
  [
    'what stays apart',
    [
      ['<table><tr><td>1</td><td>2</td></tr></table><h3>Head</h3>Body', '1\n\n2\n\nHead\n\nBody'],
      ['<ul><li style="display:inline">tea</li><li style="display:inline">pot</li></ul>', 'tea\n\npot'],
      ['<b style="display:inline-block">new</b><b style="display:inline-block">sale</b>', 'new sale'],
      ['one<br>two<br> <br>three', 'one\ntwo\n\nthree'],
      ['<pre>one\n\n  two</pre>', 'one\n\ntwo'],
      [
        '<div class="avatar-initial">J</div><p>John</p><a style="margin-right:8px">News</a><a>Sport</a>',
        'J\n\nJohn\n\nNews Sport',
      ],
    ],
  ],
  [
    'shadow trees',
    [
      [
        'a <x-y><template shadowrootmode="open">b <slot name="s"></slot> d</template><i slot="s">c</i>no</x-y> e',
        'a b c d e',
      ],
    ],
  ],
])('%s', (_, cases) => {
  test.each(cases)('%s', async (html, text) => expect((await captureAll(html)).source.text).toBe(text));
});

test('a selection starts and ends inside words, elements and shadow trees', async () => {
  await dom.open(
    '<p>skip this <b>and</b></p><x-y><template shadowrootmode="open"><p>into there</p>no</template></x-y>no',
  );
  await dom.run(() => {
    const inner = document.querySelector('x-y').shadowRoot.firstChild.firstChild;
    getSelection().setBaseAndExtent(inner, 2, inner, 8);
  });
  expect((await capture()).source.text).toBe('to the');
  await dom.run(() =>
    getSelection().setBaseAndExtent(document.querySelector('p').firstChild, 5, document.querySelector('p'), 1),
  );
  expect((await capture()).source.text).toBe('this');
});

test("an inline lang marks its words, and a wrapper's is only the page's", async () => {
  await dom.open('<div lang="de"><p id="t">Er sagte <i lang="fr">très <b>bien</b></i> dazu.</p><p>Mehr.</p></div>', {
    lang: 'en',
  });
  await dom.run(() => getSelection().selectAllChildren(document.querySelector('#t')));
  expect((await capture()).source).toMatchObject({ pageLang: 'de', marked: [{ start: 9, end: 18, lang: 'fr' }] });
});

test('a selection that starts inside a formula says it whole', async () => {
  await dom.open('<p><math><msup><mn>10</mn><mn>6</mn></msup></math> cells</p>');
  await dom.run(() =>
    getSelection().setBaseAndExtent(document.querySelector('mn').firstChild, 0, document.querySelector('p'), 2),
  );
  expect((await capture()).source.text).toBe('10^6 cells');
});

test('a single word comes with its paragraph', async () => {
  await dom.open('<p>Das ist ein <b>Gift</b> für Mäuse.</p><p>Other text.</p>');
  await dom.run(() => getSelection().selectAllChildren(document.querySelector('b')));
  expect((await capture()).source.context).toBe('Das ist ein Gift für Mäuse.');
});

test('2,000 nested elements', async () => {
  await dom.open('<div id="all"></div>');
  await dom.run(() => {
    let parent = document.querySelector('#all');
    for (let depth = 0; depth < 2000; depth++) parent = parent.appendChild(document.createElement('span'));
    parent.append('deep');
    getSelection().selectAllChildren(document.querySelector('#all'));
  });
  expect((await capture()).source.text).toBe('deep');
});

test('a long text hands over its start, and the rest when asked', async () => {
  const { source, captureId } = await captureAll(`<pre>${'some words '.repeat(20_000)}</pre>`);
  expect([source.isComplete, source.text.length < 5000]).toEqual([false, true]);
  const whole = await dom.run((lib, id) => lib.claim(id).whole(), captureId);
  expect(whole.text).toBe('some words '.repeat(20_000).trim());
});

test('the limit counts what would be read, not scripts', async () => {
  expect((await captureAll(`<p>${'word '.repeat(200_001)}</p>`)).kind).toBe('too-long');
  expect((await captureAll(`Short<script>//${'x'.repeat(1_100_000)}</script>`)).source.text).toBe('Short');
});

test('every word maps back to itself, until the page rewrites it', async () => {
  const { source, captureId } = await captureAll(
    '<p>  al<b>pha</b>\n\n beta<sup>[1]</sup></p><pre> gamma   delta</pre>',
  );
  const words = [...source.text.matchAll(/\w+/g)].map(({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  }));
  const marked = () =>
    dom.run(
      (lib, id, spans) => spans.map((span) => lib.rangesOf(lib.claim(id).segments, span).join('')),
      captureId,
      words,
    );
  expect(await marked()).toEqual(['alpha', 'beta', 'gamma', 'delta']);
  await dom.run(() => {
    document.querySelector('b').firstChild.data = 'ter';
    document.querySelector('pre').firstChild.appendData(' more');
  });
  expect(await marked()).toEqual(['', 'beta', 'gamma', 'delta']);
});

describe('the main text', () => {
  const STORY = `<p>${'The keeper climbed the tower, lit the lamp, and waited for the boats. '.repeat(5)}</p>`.repeat(
    3,
  );
  const mainText = (text) => [/^Lamp\n\nThe keeper/.test(text), text.match(/JUNK\d/g)];

  test('of a page that marks it', async () => {
    await dom.open(
      `<header>JUNK1</header><main><nav>JUNK2</nav><h1>Lamp</h1>${STORY}<div class="share">JUNK3</div></main>JUNK4`,
    );
    const { kind, source } = await capture();
    expect([kind, ...mainText(source.text)]).toEqual(['main-text', true, null]);
  });

  test('keeps a chapter named like furniture, and the questions of an FAQ', async () => {
    await dom.open(`<main>${STORY}<section id="comments"><h2>2.1 Comments</h2></section><h3><button>Why?</button></h3>
      <div id="related"><h2>More to read</h2></div><button>Print</button></main>`);
    expect((await capture()).source.text).toMatch(/boats\.\n\n2\.1 Comments\n\nWhy\?$/);
  });

  test('of a page that does not', async () => {
    const links = (name) => `<div class="x"><a href="/a">${name}</a> <a href="/b">${name}</a></div>`;
    await dom.open(`${links('JUNK1')}<div><h1>Lamp</h1>${STORY}</div>${links('JUNK2')}`, { title: 'Lamp' });
    const before = await dom.page.content();
    expect((await capture()).kind).toBe('none');
    expect(mainText(await dom.run(async (lib) => (await lib.captureArticle(document).whole()).text))).toEqual([
      true,
      null,
    ]);
    expect(await dom.page.content()).toBe(before);
  });

  test('keeps the short sections beside a long one', async () => {
    const section = (name, body) => `<div class="part"><h2>${name}</h2>${body}</div>`;
    const long = section('Long', section('Inner', STORY.repeat(3)).repeat(4));
    await dom.open(`<div>${section('Short', '<p>Brief words.</p>')}${long}</div>`);
    expect((await dom.run((lib) => lib.captureArticle(document).whole())).text).toMatch(/^Short\n\nBrief words/);
  });

  test('keeps the headings and notes between its paragraphs', async () => {
    const section = (
      name,
    ) => `<div><div class="titlepage"><div><div><h2><a id="${name}"></a>${name}</h2></div></div></div>${STORY}
      <div class="note"><table><tr><td><img alt=""></td><th>Note on ${name}</th></tr></table></div></div>`;
    await dom.open(`<div>${section('Oil')}${section('Wicks')}</div>`);
    const { text } = await dom.run((lib) => lib.captureArticle(document).whole());
    expect(text.split('\n\n').filter((block) => block.length < 20)).toEqual([
      'Oil',
      'Note on Oil',
      'Wicks',
      'Note on Wicks',
    ]);
  });
});
