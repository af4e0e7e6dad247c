import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchProbe } from './probe';

const VOICES = [
  { name: 'Words', lang: 'en-US' },
  { name: 'Broken', lang: 'de-DE', fault: 'fails' },
  { name: 'Endless', lang: 'fr-FR', fault: 'never-ends' },
];

let app;
beforeAll(async () => {
  app = await launchProbe('chrome', { voices: VOICES });
});
afterAll(() => app?.close());
beforeEach(() => app.reset());

const systemNames = (voices) => voices.filter(({ engine }) => engine === 'system').map(({ name }) => name);
const listed = async () => systemNames(await app.call('currentVoices'));
const hasOffscreenDocument = async () => (await app.worker.contexts()).some((url) => url.endsWith('/offscreen.html'));

test('a change of the list is seen by the next call, also one made while the worker slept', async () => {
  await app.speech.setVoices([{ name: 'Awake', lang: 'it-IT' }]);
  await expect.poll(listed).toEqual(['Awake']);
  await app.worker.stop();
  await app.speech.setVoices([{ name: 'Asleep', lang: 'it-IT' }]);
  await expect.poll(listed).toEqual(['Asleep']);
});

test('a restarted worker knows the list without asking the browser', async () => {
  await expect.poll(listed).toEqual(['Words', 'Broken', 'Endless']);
  await app.worker.stop();
  const voices = await app.inExtension(() => {
    chrome.tts.getVoices = () => new Promise(() => {});
    return probe.currentVoices();
  });
  expect(systemNames(voices)).toEqual(['Words', 'Broken', 'Endless']);
  await app.worker.stop();
});

test('a page that lists the voices does not wake the worker', async () => {
  await expect.poll(listed).toEqual(['Words', 'Broken', 'Endless']);
  await app.worker.stop();
  const page = await app.open('<p>Hello</p>');
  await expect.poll(() => page.evaluate(() => speechSynthesis.getVoices().length)).toBe(3);
  await app.open('<p>Another page</p>');
  expect(await app.worker.isRunning()).toBe(false);
});

test("a system voice's words come as spans", async () => {
  const { words } = await app.say({ text: '😀 One, two', voice: await app.voice('system', 'en-US'), rate: 1.5 });
  expect(words).toEqual(['One', 'two']);
  expect(await app.speech.log()).toMatchObject([{ voice: 'Words', lang: 'en-US', rate: 1.5 }]);
});

test('a voice that tells neither its start nor its end is given both', async () => {
  await app.speech.setVoices([
    { name: 'No start', lang: 'it-IT', eventTypes: ['end'], fault: 'never-ends' },
    { name: 'No events', lang: 'es-ES', eventTypes: [] },
  ]);
  const id = await app.call('speak', { text: 'Ciao', voice: await app.voice('system', 'it-IT') });
  expect((await app.logWith(id, 'start')).events).toEqual(['start']);
  expect((await app.say({ text: 'Hola', voice: await app.voice('system', 'es-ES') })).events).toEqual([
    'start',
    'done',
  ]);
  expect((await app.speech.log()).at(-1)).toMatchObject({ text: 'Hola', voice: 'No events' });
});

test('a failure is told apart from an interruption', async () => {
  expect((await app.say({ text: 'Hallo', voice: await app.voice('system', 'de-DE') })).events).toEqual(['failed']);
  const id = await app.call('speak', { text: 'Bonjour', voice: await app.voice('system', 'fr-FR') });
  await app.logWith(id, 'start');
  await app.inExtension(() => chrome.tts.speak('Someone else', { voiceName: 'Words' }));
  expect((await app.outcome(id)).events.at(-1)).toBe('interrupted');
});

test('the offscreen document opens once for racing callers, closes when idle, and opens again', async () => {
  const voice = await app.voice('builtin', 'en-US');
  expect(await hasOffscreenDocument()).toBe(false);
  const id = await app.inExtension(async (builtin) => {
    probe.prepare(builtin);
    const speech = probe.speak({ text: 'Yes', voice: builtin });
    await Promise.all([probe.writeClipboard({ text: 'first' }), probe.writeClipboard({ text: 'first' })]);
    return speech;
  }, voice);
  expect((await app.outcome(id)).events).toEqual(['start', 'word', 'done']);
  await expect.poll(app.clipboard.text).toBe('first');

  await app.worker.stop();
  expect(await hasOffscreenDocument()).toBe(true);
  await expect.poll(hasOffscreenDocument, { timeout: 60_000 }).toBe(false);
  expect((await app.say({ text: 'Again', voice })).events).toEqual(['start', 'word', 'done']);
});

test('a speech survives the loss of the offscreen document', async () => {
  const text = 'The ferry leaves the little harbour every morning.';
  const id = await app.call('speak', { text, voice: await app.voice('builtin', 'en-US') });
  await app.logWith(id, 'start');
  await app.inExtension(() => chrome.offscreen.closeDocument());
  const { events, words } = await app.outcome(id);
  expect(events.join(' ')).toMatch(/^start( word)* done$/);
  expect(words.at(-1)).toBe('morning');
});
