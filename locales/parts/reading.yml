manifest:
  name: 'Quoth: speak and share any selection'
  description: Hear selected text, each language in its own best voice, or share it as a quote that links to the passage. Private and offline.
  speakCommand: Speak the selection, or stop
  pauseCommand: Pause or resume
  shareCommand: Share the selection

locale:
  tag: en
  direction: ltr

notice:
  dismiss: Dismiss
  unexpected: 'Something went wrong in Quoth: {reason}'
  nothingToPause: Nothing is being read. Select some text and press the Speak shortcut.

menu:
  speak: Speak selection
  stop: Stop speaking

refusal:
  noWords: There are no words here, only spaces or punctuation. Select some text and try again.
  noText: Nothing is selected, and this page has no text to read. Select some text and try again.
  tooLong: This text is too long. Quoth reads up to {limit} characters at a time, so select a part of it.
  password: Quoth never reads a password field aloud. Select other text.
  pdf: In a PDF, select some text, right-click it and choose “Speak selection”.
  closedPage: The browser keeps extensions out of this page. Select some text, right-click it and choose “Speak selection”.
  foreignFrame: This part of the page comes from another site. Right-click the selection and choose “Speak selection”.
  allowSite: Allow Quoth on {site}…

advice:
  noVoice: 'There is no voice for {language} on this device, so Quoth skips that text.'
  onlyOnline: The only voice for {language} is an online one, which sends the text to its maker. Quoth skips that text until you allow it.
  betterOnline: A much better voice for {language} is available online. It sends the text to its maker.
  orOnline: Or use the browser’s online voice, which sends the text to its maker.
  useOnline: Use {voice}
  builtin: Quoth’s built-in voice is reading {language}, because this device has no better one.
  voiceHelp: Show my voices
  relative: There is no voice for {language} on this device, so a voice for {relative} reads it.
  chosenMissing: Your voice for {language} is not available right now, so {voice} reads instead. Your choice is kept.
  replaced: The voice {voice} is not working, so {replacement} has taken over.
  failed: The voice {voice} is not working, and there is no other for {language}. Check your sound and connection, then try again.
  previewFailed: The voice {voice} is not working. Check your sound and connection, or choose another.
  frameAccess: This text comes from another site, so Quoth cannot highlight it or reach it by shortcut unless you allow that site.

player:
  label: Quoth player
  pause: Pause
  resume: Resume
  previous: Previous sentence
  next: Next sentence
  repeat: Repeat the sentence
  slower: Again, slower
  rate: Speed
  rateDown: Slower
  rateUp: Faster
  progress: Progress
  timeLeft: '{time} left'
  showPlace: Back to the reading
  close: Stop and close
  paused: Paused
  lost: Quoth could not do that. Reload the page and try again.
