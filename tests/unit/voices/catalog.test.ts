import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createCatalog } from '@/lib/core/voices/catalog';

// The races of a starting browser, which a real one does not run on demand.
const world = {};
const startWorker = () =>
  createCatalog({
    listSystemVoices: () => world.ask(),
    listOwnVoices: async () => world.builtin,
    store: { get: async () => world.stored, set: async (known) => void (world.stored = known) },
    os: async () => world.os,
    chosenVoiceIds: async () => Object.values(world.chosen),
  });

/** What a promise has given after this many milliseconds. */
async function after(ms, promise) {
  let value = 'pending';
  promise.then((result) => (value = result));
  await vi.advanceTimersByTimeAsync(ms);
  return value;
}

beforeEach(() => {
  vi.useFakeTimers();
  Object.assign(world, { os: 'win', chosen: {}, builtin: ['built-in'], system: [], stored: undefined, askMs: 1 });
  world.ask = vi.fn(() => new Promise((resolve) => setTimeout(resolve, world.askMs, world.system)));
});
afterEach(() => vi.useRealTimers());

test.each([
  ['on Windows', {}],
  ['on Linux for a chosen system voice', { os: 'linux', chosen: { en: 'system:en:Late' } }],
  ['on Linux without a built-in voice', { os: 'linux', builtin: [] }],
])('waits for late voices %s', async (_, change) => {
  Object.assign(world, change);
  const { currentVoices, refreshVoices } = startWorker();
  const voices = currentVoices();
  expect(await after(2000, voices)).toBe('pending');
  world.system = ['late'];
  refreshVoices();
  expect(await after(10, voices)).toContain('late');
});

test('otherwise the built-in voice starts at once on Linux', async () => {
  world.os = 'linux';
  expect(await after(10, startWorker().currentVoices())).toEqual(['built-in']);
});

test('waits for voices that never come only once, not in each life of the worker', async () => {
  expect(await after(3100, startWorker().currentVoices())).toEqual(['built-in']);
  expect(await after(0, startWorker().currentVoices())).toEqual(['built-in']);
});

test.each([
  [20, 'new'],
  [300, 'old'],
])('a change that takes %i ms to list gives a gesture the %s list', async (askMs, expected) => {
  Object.assign(world, {
    stored: { all: ['old', 'built-in'], hasSystemVoices: true, firstAsked: 0 },
    system: ['new'],
    askMs,
  });
  const { currentVoices, refreshVoices } = startWorker();
  refreshVoices();
  expect(await after(110, currentVoices())).toEqual([expected, 'built-in']);
});

test('a burst of changes is listed twice, and ends with the last list', async () => {
  const { refreshVoices } = startWorker();
  const answers = ['a', 'b', 'c', 'd'].map((name) => {
    world.system = [name];
    return refreshVoices();
  });
  expect(await after(10, answers[0])).toEqual(['d', 'built-in']);
  expect(world.ask).toHaveBeenCalledTimes(2);
  expect(world.stored.all).toEqual(['d', 'built-in']);
});

test('asks again after the browser has failed to answer', async () => {
  world.system = ['voice'];
  world.ask.mockRejectedValueOnce(new Error('busy'));
  const { currentVoices } = startWorker();
  await expect(currentVoices()).rejects.toThrow('busy');
  expect(await after(10, currentVoices())).toEqual(['voice', 'built-in']);
});
