import { expect, test } from 'vitest';
import { detector, tagsOf } from './detect';

/** Lines are parted by "|". */
const asText = (lines) => lines.replaceAll('|', '\n\n');

async function languageOfEach(entries, pageLang) {
  const text = entries.join('\n\n');
  const runs = await detector.detectRuns(text, { pageLang });
  return entries.map((entry) => runs.find(({ end }) => end > text.indexOf(entry)).lang).join(' ');
}

test.each([
  ['en', 'Where is the museum?|Wo ist das Museum?|Où est le musée ?', 'en de fr'],
  ['en', 'Gute Nacht|Good night|Vielen Dank|Many thanks|Gute Reise|Have a good trip', 'de en de en de en'],
  ['en', 'Spanish|English|Buenas noches|Good night|Gracias|Thank you|Lo siento|I am sorry', 'en en es en es en es en'],
  ['en', 'caballo|horse|pájaro|bird|oveja|sheep|conejo|rabbit', 'es en es en es en es en'],
  ['de', 'the dog|der Hund|the horse|das Pferd', 'en de en de'],
])('on a page in %s, each line or cell gets its language: %s', async (pageLang, lines, languages) => {
  expect(await languageOfEach(lines.split('|'), pageLang)).toBe(languages);
});

test.each([
  ['Guten Abend – Good evening', 'de en'],
  ['¿Cuánto cuesta esto? - How much is this?', 'es en'],
  ['Je suis fatigué — I am tired|Il fait beau — The weather is nice', 'fr en fr en'],
  ['Grazie mille (thanks a lot)|Quanto costa? (how much is it?)', 'it en it en'],
])('a phrase and its translation get a language each: %s', async (lines, languages) => {
  expect((await tagsOf(asText(lines), { pageLang: 'en' })).join(' ')).toBe(languages);
});

test.each([
  'These riders won a stage.|Chiara Lombardi|12|Giuseppe Esposito|9|Francesca Ricci|7|Søren Kjærgaard|5|Åse Løvik|3',
  'These riders won a stage.|Chiara|Lombardi|12|Giuseppe|Esposito|9|Francesca|Ricci|7',
  'Our team|Wojciech Szczęsny|Goalkeeper|Krzysztof Piątek|Striker|Jan de Vries|Coach',
  'The best phones this year|Undo|How to buy a console|Undo|Ten cheap hotels|Undo|What to watch tonight|Undo',
])('names and buttons keep the voice: %s', async (lines) => {
  expect(await tagsOf(asText(lines))).toEqual(['en']);
});

test('one foreign dish does not make a menu a list of phrases', async () => {
  const menu = 'Soup of the day|Spaghetti alle vongole|Fish and chips|Roast chicken|Apple pie|Coffee or tea';
  expect(await tagsOf(asText(menu), { pageLang: 'en' })).toEqual(['en']);
});

test('a list in one foreign language is still read in it', async () => {
  expect(await tagsOf(asText('Lunes|Martes|Miércoles|Jueves'), { pageLang: 'en' })).toEqual(['es']);
  expect(await tagsOf(asText('Guten Morgen|Gute Nacht|Vielen Dank'), { pageLang: 'en' })).toEqual(['de']);
});
