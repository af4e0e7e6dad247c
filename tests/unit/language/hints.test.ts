import { describe, expect, it } from 'vitest';
import { mark, runsOf, tagsOf } from './detect';

const UKRAINIAN = 'Ми довго чекали на потяг, бо їхали вперше.';
const PORTUGUESE = 'A reunião foi adiada porque ninguém conseguiu chegar a tempo.';
const ENGLISH = 'The meeting was put off because nobody could get there in time.';

describe('the page’s language', () => {
  it('settles short text', async () => {
    for (const pageLang of ['en', 'de', 'fr', 'sv'])
      expect(await tagsOf('Information', { pageLang })).toEqual([pageLang]);
  });

  it('loses to clear text, also in a neighbouring language', async () => {
    expect(await tagsOf(UKRAINIAN, { pageLang: 'ru' })).toEqual(['uk']);
    expect(await tagsOf(PORTUGUESE, { pageLang: 'es' })).toEqual(['pt']);
  });

  it('is read as pages write it', async () => {
    expect(await tagsOf('Information', { pageLang: 'se' })).toEqual(['sv']);
    expect(await tagsOf('Butikken er stengt i dag.', { pageLang: 'no' })).toEqual(['nb']);
    expect(await tagsOf(PORTUGUESE, { pageLang: '{{ locale }}' })).toEqual(['pt']);
  });

  it('keeps lone English words of foreign stock in English for a reader of English', async () => {
    for (const word of ['Genre', 'Formula', 'Tsunami', 'usage', 'oriented']) {
      expect(await tagsOf(word, { pageLang: 'en', userLangs: ['en'] }), word).toEqual(['en']);
    }
  });

  it('names Serbian in either script', async () => {
    expect(await tagsOf('Dobar dan', { pageLang: 'sr' })).toEqual(['sr-Latn']);
    expect(await tagsOf('Добар дан', { pageLang: 'sr-Latn-RS' })).toEqual(['sr-RS']);
    expect(await tagsOf('Dobar dan', { pageLang: 'hr' })).toEqual(['hr']);
  });
});

describe('an inline lang', () => {
  it('switches for exactly its words, however ambiguous', async () => {
    const text = 'In French, pain means bread.';
    expect(await runsOf(text, { pageLang: 'en', marked: [mark(text, 'pain', 'fr-CA')] })).toEqual([
      ['en', 'In French,'],
      ['fr-CA', 'pain'],
      ['en', 'means bread.'],
    ]);
  });

  it('switches for a Latin word inside another script, a Greek letter and a number', async () => {
    for (const [text, part, lang] of [
      ['Я купил iPhone вчера', 'iPhone', 'en'],
      ['Буква π здесь', 'π', 'el'],
      ['Скажите 1789 вслух', '1789', 'fr'],
    ]) {
      expect((await runsOf(text, { marked: [mark(text, part, lang)] }))[1]).toEqual([lang, part]);
    }
  });

  it('keeps a name inside its own words', async () => {
    const text = 'Я купил iPhone вчера';
    expect(await tagsOf(text, { marked: [mark(text, text, 'ru')] })).toEqual(['ru']);
  });

  it('loses to another script and to a whole clear sentence', async () => {
    expect(await tagsOf(UKRAINIAN, { marked: [mark(UKRAINIAN, UKRAINIAN, 'en')] })).toEqual(['uk']);
    expect(await tagsOf(PORTUGUESE, { marked: [mark(PORTUGUESE, PORTUGUESE, 'en')] })).toEqual(['pt']);
  });

  it('is passed over when it names no language', async () => {
    expect(await tagsOf(ENGLISH, { marked: [mark(ENGLISH, 'nobody', 'x-none')] })).toEqual(['en']);
  });

  it('leaves a transcription to the voice of the sentence', async () => {
    const text = 'The city of Tōkyō lies on the bay.';
    expect(await tagsOf(text, { marked: [mark(text, 'Tōkyō', 'ja-Latn')] })).toEqual(['en']);
  });
});

describe('a single word', () => {
  it('takes the language of its paragraph, over the page’s', async () => {
    const context = 'Die Schlange hat ein Gift, das schon in kleinen Mengen wirkt.';
    expect(await tagsOf('Gift', { context, pageLang: 'en' })).toEqual(['de']);
    expect(await tagsOf('Gift', { context: 'Gift cards are sold at the front desk.', pageLang: 'de' })).toEqual(['en']);
  });

  it('looks at the part of a long paragraph that it stands in', async () => {
    const context = `${`${ENGLISH} `.repeat(20)}${'Nous avons acheté du lait et du fromage au marché. '.repeat(3)}Le pain était encore chaud quand nous sommes rentrés.`;
    expect(await tagsOf('pain', { context })).toEqual(['fr']);
  });

  it('leans to the user’s languages', async () => {
    expect(await tagsOf('problema', { userLangs: ['it-IT'] })).toEqual(['it-IT']);
    expect(await tagsOf('problema', { userLangs: ['es'] })).toEqual(['es']);
  });

  it('goes on in the previous language, which clear text ends', async () => {
    expect(await tagsOf('Total', { previous: 'pt-BR', pageLang: 'en' })).toEqual(['pt-BR']);
    expect(await tagsOf(ENGLISH, { previous: 'pt-BR' })).toEqual(['en']);
  });

  it('does not hold on to a rare previous language where a supported one fits', async () => {
    expect(
      await tagsOf('Pemerintah akan membangun jalan baru di daerah itu pada tahun depan.', { previous: 'su' }),
    ).toEqual(['id']);
  });

  it('is English when it is selected alone on a page in another script', async () => {
    expect(await tagsOf('computer', { pageLang: 'ru', context: 'Слово computer пришло к нам давно.' })).toEqual(['en']);
  });
});

describe('Han characters alone', () => {
  it('are Japanese by the page, the paragraph or their forms', async () => {
    expect(await tagsOf('大学', { pageLang: 'ja' })).toEqual(['ja']);
    expect(await tagsOf('大学', { pageLang: 'en', context: '姉は来年から大学に通います。' })).toEqual(['ja']);
    expect(await tagsOf('駅前図書館')).toEqual(['ja']);
    expect(await tagsOf('大学')).toEqual(['zh-Hans']);
  });

  it('are Chinese on a Japanese page when they clearly are', async () => {
    expect(await tagsOf('你们今天为什么这么高兴？', { pageLang: 'ja' })).toEqual(['zh-Hans']);
  });

  it('are Korean on a Korean page only when few', async () => {
    expect(await tagsOf('大韓民國', { pageLang: 'ko' })).toEqual(['ko']);
    expect(await tagsOf('我們明天再去圖書館看書吧。', { pageLang: 'ko' })).toEqual(['zh-Hant']);
  });

  it('take their form from the characters, else from the hints', async () => {
    expect(await tagsOf('這個問題很難。', { pageLang: 'zh-CN' })).toEqual(['zh-Hant']);
    expect(await tagsOf('这个问题很难。', { pageLang: 'zh-TW' })).toEqual(['zh-Hans']);
    expect(await tagsOf('你好', { pageLang: 'zh-TW' })).toEqual(['zh-Hant-TW']);
    expect(await tagsOf('你好', { userLangs: ['zh-TW'] })).toEqual(['zh-Hant-TW']);
  });

  it('are Cantonese only when declared', async () => {
    const text = '我哋聽日去飲茶。';
    expect(await tagsOf(text, { pageLang: 'zh-yue' })).toEqual(['yue']);
    expect(await tagsOf(text, { pageLang: 'zh-HK' })).toEqual(['zh-Hant-HK']);
    expect(await tagsOf(text, { userLangs: ['yue', 'zh-HK'] })).toEqual(['zh-Hant']);
  });
});

describe('the region', () => {
  it('comes from the markup, else from the user', async () => {
    expect(await tagsOf(PORTUGUESE, { pageLang: 'pt_pt', userLangs: ['pt-BR'] })).toEqual(['pt-PT']);
    expect(await tagsOf(PORTUGUESE, { pageLang: 'pt', userLangs: ['en-GB', 'pt', 'pt-BR'] })).toEqual(['pt-BR']);
    expect(await tagsOf(PORTUGUESE, { pageLang: 'en-US' })).toEqual(['pt']);
  });

  it('does not leak out of a marked span through the previous language', async () => {
    expect(await tagsOf(ENGLISH, { pageLang: 'en-GB', previous: 'en-US' })).toEqual(['en-GB']);
  });
});

describe('text without letters', () => {
  it.each([
    [{ marked: [{ start: 0, end: 4, lang: 'it' }], previous: 'fr' }, 'it'],
    [{ previous: 'fr', pageLang: 'de' }, 'fr'],
    [{ context: 'Das Buch erschien 1984 in einem kleinen Verlag.', pageLang: 'en' }, 'de'],
    [{ pageLang: 'de-AT', userLangs: ['es'] }, 'de-AT'],
    [{ pageLang: 'pt', userLangs: ['pt-BR'] }, 'pt-BR'],
    [{ userLangs: ['es-MX'] }, 'es-MX'],
    [{}, 'en'],
  ])('takes the nearest hint: %j', async (hints, tag) => {
    expect(await tagsOf('1984 🙂', hints)).toEqual([tag]);
  });

  it('has no runs when it is empty', async () => {
    expect(await tagsOf('')).toEqual([]);
  });
});
