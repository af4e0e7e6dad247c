import { describe, expect, test } from 'vitest';
import { localesIn, readMessages } from '@/modules/locales/messages';

const flatten = (tree, path = []) =>
  typeof tree === 'object'
    ? Object.entries(tree).flatMap(([key, branch]) => flatten(branch, [...path, key]))
    : [[path.join('.'), tree]];
const messagesOf = (locale) => Object.fromEntries(flatten(readMessages('locales', locale)));
const placeholdersOf = (message) => (message.match(/\{\w*\}|\$/g) ?? []).toSorted();

const english = messagesOf('en');
const locales = localesIn('locales');

describe.each(locales)('%s', (locale) => {
  const messages = messagesOf(locale);

  test('has the keys and placeholders of the English messages', () => {
    const shapeOf = (all) => Object.fromEntries(Object.entries(all).map(([key, text]) => [key, placeholdersOf(text)]));
    expect(shapeOf(messages)).toEqual(shapeOf(english));
  });

  test('names its own language and direction', () => {
    const tag = locale.replace('_', '-');
    expect([messages['locale.tag'], messages['locale.direction']]).toEqual([
      tag,
      new Intl.Locale(tag).textInfo.direction,
    ]);
  });

  test("fits the stores' limits", () => {
    expect(messages['manifest.name'].length).toBeLessThanOrEqual(45);
    expect(messages['manifest.description'].length).toBeLessThanOrEqual(132);
  });

  test('calls a control by the name that it bears', () => {
    for (const label of ['menu.speak', 'share.menuItem', 'backup.export', 'card.sizes.fit', 'popup.readAs']) {
      const mentions = Object.keys(english).filter((key) => english[key].includes(`“${english[label]}”`));
      expect(mentions.filter((key) => !messages[key].includes(messages[label]))).toEqual([]);
    }
  });
});

test.each(locales.filter((locale) => locale !== 'en'))('%s leaves no sentence in English', (locale) => {
  const messages = messagesOf(locale);
  const sentences = Object.keys(english).filter((key) => /[a-z]+ [a-z]+ [a-z]+/.test(english[key]));
  expect(sentences.filter((key) => messages[key] === english[key])).toEqual([]);
});
