import { describe, expect, it } from 'vitest';
import { runsOf, tagsOf } from './detect';

describe('the language changes', () => {
  it('at a change of script, even for one word', async () => {
    expect(await runsOf('She said спасибо and left.')).toEqual([
      ['en', 'She said'],
      ['ru', 'спасибо'],
      ['en', 'and left.'],
    ]);
    expect(await tagsOf('The sign 山 means mountain.')).toEqual(['en', 'zh-Hans', 'en']);
    expect(await tagsOf('The word λόγος has many senses.')).toEqual(['en', 'el', 'en']);
    expect(await tagsOf('Say привет.', { pageLang: 'en' })).toEqual(['en', 'ru']);
    expect(await tagsOf('Спасибо means thanks.')).toEqual(['ru', 'en']);
  });

  it('between sentences and paragraphs of one script', async () => {
    const parts = [
      'The pool is closed for cleaning today.',
      'La piscine est fermée aujourd’hui pour nettoyage.',
      'Please come back tomorrow morning.',
    ];
    for (const separator of [' ', '\n\n']) {
      expect(await runsOf(parts.join(separator), { pageLang: 'en' })).toEqual([
        ['en', parts[0]],
        ['fr', parts[1]],
        ['en', parts[2]],
      ]);
    }
  });

  it('for a long quotation inside a sentence', async () => {
    const quote = '“je ne sais pas du tout ce que vous voulez dire par là”';
    expect(await runsOf(`The old waiter only answered ${quote} and walked back to the kitchen.`)).toContainEqual([
      'fr',
      quote,
    ]);
  });

  it.each([
    ['门上写着 mind the gap between the train 几个字。', 'mind the gap between the train'],
    ['Он сказал I love you и ушёл домой.', 'I love you'],
    ['Вчера мы снова смотрели Gone With The Wind всей семьёй.', 'Gone With The Wind'],
  ])('for a Latin phrase inside another script: %s', async (text, phrase) => {
    const runs = await runsOf(text);
    expect(runs).toHaveLength(3);
    expect(runs[1]).toEqual(['en', phrase]);
  });

  it('between Chinese and Japanese sentences, and between the forms of Chinese', async () => {
    expect(await tagsOf('今日はとても寒いですね。我们明天再去图书馆吧。')).toEqual(['ja', 'zh-Hans']);
    expect(await tagsOf('我们明天再去图书馆吧。\n\n我們明天再去圖書館吧。')).toEqual(['zh-Hans', 'zh-Hant']);
  });
});

describe('the language stays', () => {
  it.each([
    ['ru', 'Я купил iPhone'],
    ['ru', 'Откройте Visual Studio Code и нажмите Enter.'],
    ['ru', 'Google Chrome обновился.'],
    ['ru', 'Акции Apple, Google, Amazon, Tesla и Bank of America выросли.'],
    ['ru', 'Пришлите e-mail на info@example.com сегодня.'],
    ['ru', 'Всё готово. OK. Можно начинать.'],
    ['ja', '新しいMacBook Proを買いました。'],
    ['zh-Hans', '请运行 sudo 命令并检查 /etc/apt/sources.list 文件。'],
    ['he', 'קניתי iPhone 15 Pro Max אתמול.'],
    ['th', 'ฉันใช้ Facebook ทุกวัน'],
  ])('%s for a Latin word or name: %s', async (tag, text) => {
    expect(await tagsOf(text)).toEqual([tag]);
  });

  it.each([
    ['en', 'The angle α equals β + γ, so Δx is 2πr over 5 kΩ or 3 μm.'],
    ['en', 'T cells with αβ receptors make IFN-γ and TNF α in the blood.'],
    ['en', 'The phase is ωt + 2πν, with wavelength λ.'],
    ['ru', 'В этой задаче угол α равен π/2.'],
    ['el', 'Ο Steve Jobs ήταν ο ιδρυτής.'],
    ['en', 'Enter your pаssword here.'],
    ['ko', '대한민국(大韓民國)의 수도는 서울이다.'],
  ])('%s for a symbol, a look-alike letter or a gloss: %s', async (tag, text) => {
    expect(await tagsOf(text)).toEqual([tag]);
  });

  it.each([
    ['en', 'We felt some schadenfreude. Déjà vu. The café had a certain je ne sais quoi that everyone liked.'],
    ['de', 'Das Meeting wurde verschoben. Sorry. Der Download ist online. Cool. Wir sprechen morgen darüber.'],
    ['it', 'Il negozio apre domani. Tutto online. Budget: 200. Il marketing funziona bene.'],
    [
      'de',
      'Installation\n\nDownload\n\nDas Paket wird mit apt-get install vim eingerichtet.\n\nCtrl-Alt-Del\n\nFAQ\n\nSupport',
    ],
    ['en', 'Speakers\n\nFrançois Lefèvre\n\nGiulia Bianchi\n\nAll talks start at nine in the main hall.'],
  ])('%s for loanwords, names, headings and short sentences: %s', async (pageLang, text) => {
    expect(await tagsOf(text, { pageLang })).toEqual([pageLang]);
  });

  it('for a heading of Latin terms on a page in another script', async () => {
    expect(await tagsOf('procfs と sysfs', { pageLang: 'ja' })).toEqual(['ja']);
  });

  it('for Latin table cells on a page in another script', async () => {
    expect(
      await tagsOf('パッケージの一覧です。\n\nvim-tiny\n\n1660\n\nemacs\n\nどちらも使えます。', { pageLang: 'ja' }),
    ).toEqual(['ja']);
  });

  it('between languages that are nearly the same', async () => {
    const text = 'Beliau berkata perkara itu berlaku kerana hujan. Mereka bisa datang besok karena sudah punya mobil.';
    expect(await tagsOf(text)).toHaveLength(1);
    expect(await tagsOf(text, { pageLang: 'ms' })).toEqual(['ms']);
  });
});

describe('digits and punctuation', () => {
  it('go with the words that they enclose, and numbers with the sentence', async () => {
    expect(await runsOf('He wrote 3 times «до свидания», 12 days ago.')).toEqual([
      ['en', 'He wrote 3 times'],
      ['ru', '«до свидания»,'],
      ['en', '12 days ago.'],
    ]);
  });

  it('start the sentence that they stand in', async () => {
    expect(await runsOf('We waited for hours. 25个人来晚了。')).toEqual([
      ['en', 'We waited for hours.'],
      ['zh-Hans', '25个人来晚了。'],
    ]);
  });
});

it('switches for a Greek word, but not for a symbol in the same sentence', async () => {
  const runs = await runsOf('They wrote λόγος beside the angle α on the wall.');
  expect(runs.filter(([lang]) => lang === 'el')).toEqual([['el', 'λόγος']]);
});
