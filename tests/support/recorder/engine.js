// The harness calls `setVoices` and reads `log` over the DevTools protocol.
const ALL_EVENTS = ['start', 'word', 'end', 'error'];
const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

let voices = [];
let stopCurrent = () => {};
self.log = [];
self.wordMs = 5;

self.setVoices = async (list) => {
  voices = list.map((voice) => ({ remote: false, eventTypes: ALL_EVENTS, ...voice }));
  chrome.ttsEngine.updateVoices(
    voices.map(({ name, lang, remote, eventTypes }) => ({ voiceName: name, lang, remote, eventTypes })),
  );
  // The browser handles calls in order, so the list is in place once this one returns.
  await chrome.tts.isSpeaking();
};

chrome.ttsEngine.onStop.addListener(() => stopCurrent());

chrome.ttsEngine.onSpeak.addListener((text, { voiceName, lang, rate }, sendEvent) => {
  stopCurrent();
  const { fault, eventTypes } = voices.find(({ name }) => name === voiceName) ?? { eventTypes: ALL_EVENTS };
  const entry = { text, voice: voiceName, lang, rate, time: Date.now(), outcome: 'speaking' };
  self.log.push(entry);

  let timer;
  const send = (event) => eventTypes.includes(event.type) && sendEvent(event);
  const settle = (outcome) => {
    clearTimeout(timer);
    stopCurrent = () => {};
    Object.assign(entry, { outcome, endTime: Date.now() });
  };
  stopCurrent = () => settle('stopped');

  if (fault === 'never-starts') return;
  if (fault === 'fails') {
    settle('failed');
    sendEvent({ type: 'error', errorMessage: 'This voice always fails' });
    return;
  }

  const words = [...segmenter.segment(text)].filter(({ isWordLike }) => isWordLike);
  const sayWord = (position) => {
    const word = words[position];
    if (word) {
      entry.word = word.segment;
      send({ type: 'word', charIndex: word.index, length: word.segment.length });
      timer = setTimeout(sayWord, self.wordMs, position + 1);
    } else if (fault !== 'never-ends') {
      settle('ended');
      send({ type: 'end', charIndex: text.length });
    }
  };
  send({ type: 'start', charIndex: 0 });
  sayWord(0);
});
