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
  closedPage: The browser keeps extensions out of this page. Select text on another page, or right-click a selection and choose “Speak selection”.
