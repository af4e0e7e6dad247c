function speakFrom(text, start) {
  const end = text.indexOf('.', start) + 1;
  if (!end) return;
  chrome.tts.speak(text.slice(start, end), {
    voiceName: 'Test en-US',
    onEvent: ({ type }) => type === 'end' && speakFrom(text, end),
  });
}

chrome.runtime.onInstalled.addListener(() => {
  chrome.contextMenus.create({ id: 'read', title: 'Read', contexts: ['selection'] });
});
chrome.contextMenus.onClicked.addListener((click) => speakFrom(click.selectionText, 0));
