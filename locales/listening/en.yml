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
reading:
  textGone: The page that held this text is gone.
