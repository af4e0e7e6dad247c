saving:
  full: That change was not saved, because the browser’s storage for Quoth is full. Remove some pronunciations or sites in the settings, and try again.
  failed: 'That change was not saved: {reason}'

pages:
  label: Quoth’s pages
  title: '{page} · Quoth'
  welcome: Welcome
  polyglot: Polyglot
  options: Settings
  privacy: Privacy

playing:
  speak: Speak
  stop: Stop
  speaking: Speaking

voiceMenu:
  language: Language
  voice: Voice
  voiceFor: Voice for {language}
  rateFor: Speed for {language}
  preview: Preview the voice for {language}
  automatic: Automatic
  automaticEach: 'Automatic: by language'
  automaticOnline: Only an online voice is available
  automaticPick: 'Automatic: {voice}'
  automaticNone: No voice for {language}
  missing: '{voice} · not available now'
  more: Voices of other languages…
  premium: premium
  online: online
  local: local
  allowOnline: Allow online voices
  allowOnlineHint: They can sound more natural, but send the text to their maker. When this is off, only an online voice that you pick yourself is used.

shortcuts:
  none: Not set
  change: Change shortcuts
  openPopup: Open Quoth’s toolbar panel
  text: You change these in the browser’s own settings. If one is not set, another extension may have taken its keys.

popup:
  selection: Selected text
  sentence: Sentence being read
  nothingSelected: Select text on the page to hear or share it. With nothing selected, Quoth reads the whole page.
  speakPage: Speak page
  readAs: Read as
  detected: '{languages} (detected)'
  alwaysOn: Always on {site}
  voiceFor: Voice for
  otherLanguages: Other languages

polyglot:
  lead: Type or paste text in any language, and hear it spoken.
  text: Text to speak
  placeholder: Type or paste something here…
  empty: There is nothing to speak yet. Type or paste some text first.
  detect: Detect automatically
  showAll: Show all
  keepVoice: Always use this voice for {language}
  noVoices: This browser has no voice, so Quoth cannot speak yet.
  noVoiceFor: There is no voice for {language} on this device.
  onlyOnline: Only an online voice speaks {language}, and it sends the text to its maker. Pick it from the voice menu to use it.

welcome:
  title: Hear anything you select
  lead: Quoth reads it aloud, each language in its own best voice, or shares it as a quote that links back to the passage. No account, and nothing to set up.
  tryTitle: Try it here
  tryText: Three languages, one click. Or type something of your own.
  waysTitle: On any page, select some text, and then…
  menuTitle: Right-click it
  menuText: Choose “Speak selection”, and follow the words on the page as they are read.
  keysTitle: Press a shortcut
  keysText: Hear it, or copy it as a quote.
  toolbarTitle: Open Quoth in the toolbar
  toolbarText: Speak, share, and set the voice and speed. Pin Quoth from the puzzle-piece menu to keep it in sight.
  voicesTitle: Voices for your languages
  voicesText: This is the voice that each of your browser’s languages gets on this device.
  looking: Looking for voices…
  onlineOffer: The online voice {voice} reads it well, if you allow online voices.
  grade:
    good: Good voice
    basic: Basic voice
    none: No voice yet

options:
  lead: Changes are saved as you make them.
  sections: Sections
  section:
    voices: Voices
    reading: Reading
    pronunciations: Pronunciations
    sharing: Sharing
    sites: Sites
    shortcuts: Shortcuts
    backup: Backup
  voicesText: Quoth picks the best voice for each language, unless you choose one.
  rateHint: For every language that has no speed of its own.
  byLanguage: Voice and speed by language
  generalRate: General speed
  resetLanguage: Forget the voice and speed for {language}
  anotherLanguage: Another language…
  addLanguage: Add language
  remove: Remove {name}
  highlight: Highlight on the page
  highlightHint: Some voices can only mark the sentence.
  highlightMode:
    word: Sentence and word
    sentence: Sentence only
    'off': Nothing
  autoScroll: Keep the place in view
  autoScrollHint: The page scrolls with the reading, until you scroll it yourself.
  pauseAfterSentence: Pause after each sentence
  pauseAfterSentenceHint: Gives you time to say it back. Resume when you are ready for the next one.

pronunciations:
  text: If a voice gets a word wrong, spell it the way it should sound. The page and the highlight keep the original word.
  word: Word
  sayAs: Say it as
  add: Add pronunciation
  listen: Preview
  listenTo: Preview {word}
  incomplete: Type both the word and how to say it.
  added: Quoth now says “{word}” as “{sayAs}”.

sites:
  languagesTitle: Always read in one language
  noLanguages: No sites yet. To add one, open Quoth in the toolbar on that site and choose a language under “Read as”.
  languageOf: Language of {site}
  accessTitle: Access that you have given
  noAccess: None. Quoth asks only when you select text in a frame that belongs to another site.
  everySite: All sites
  withdraw: Withdraw access to {site}

backup:
  text: Keep your settings in a file, or bring them to another browser. Importing replaces the settings that you have now.
  export: Export settings
  import: Import settings
  imported: The settings were imported.
  importedWithout: 'The settings were imported, except for these entries that Quoth does not know: {names}'
  undo: Undo import
  undone: Your earlier settings are back.
  unchanged: Your settings have not changed.
  unreadable: The browser could not read that file. Check that it is still there, and choose it again.
  empty: That file is empty. Choose a file made with “Export settings”.
  tooLarge: That file is larger than {size}, which is too large for settings. Choose a file made with “Export settings”.
  encoding: That file’s text is damaged, or in an encoding that Quoth cannot read. Save it as UTF-8, and try again.
  notSettings: That is not a Quoth settings file. Choose a file made with “Export settings”.
  broken: That file is cut short or is not valid JSON. Mend it, or export the settings again.
  brokenAt: That file is cut short or is not valid JSON, at line {line}. Mend it, or export the settings again.
  newer: That file comes from a newer version of Quoth. Update Quoth, and try again.
  badValue: In that file, “{name}” cannot be {value}. Mend or remove it, and try again.
  noValue: In that file, “{name}” is missing. Add it, or export the settings again.

siteAccess:
  title: Site access
  question: Let Quoth read selections from {site}?
  why: The text that you selected is in a frame that belongs to this other site. With access, shortcuts work there and Quoth can follow along. Without it, “Speak selection” in the right-click menu still reads the text.
  promise: The browser will say that Quoth can read and change your data on that site. Quoth enters it only when you ask it to speak or share, and you can withdraw access in the settings.
  allow: Allow access
  notNow: Not now
  close: Close this tab
  granted: Quoth has access to {site}. Go back to the page, and speak the selection again.
  refused: Quoth has no access to {site}. You can still use the right-click menu there.
  badOrigin: This address names no site that Quoth could ask for. Close this tab, and speak the selection again from the right-click menu.

privacy:
  lead: What you read is your own business.
  promisesTitle: How Quoth works
  offlineTitle: No account, no server
  offlineText: Quoth makes no network requests, and has no analytics or advertising.
  askedTitle: Only when you ask
  askedText: Quoth is not in a page until you use its menu item, a shortcut or its toolbar button.
  localTitle: Kept on this device
  localText: Settings stay in this browser. Quoth keeps no history of what you hear or share.
  leavesTitle: When text leaves your device
  leavesText: Only when you choose. An online voice sends the text to its maker, and is used only if you pick it or allow online voices. A quote goes to a network or an app only when you share it there.
  permissionsTitle: Permissions
  permission:
    activeTab: Lets Quoth see the tab that you are in, when you call on it there.
    scripting: Reads your selection, and draws the highlight, the player and the share sheet.
    contextMenus: Adds “Speak selection” to the right-click menu.
    storage: Keeps your settings, and your place while a reading lasts.
    clipboardWrite: Copies a quote when you share it. Quoth cannot read your clipboard.
    tts: Speaks with the voices of your system and browser.
    offscreen: Plays the built-in voice, and copies where a page cannot.
  siteAccessName: Site access
  siteAccess: Optional, and asked for one site at a time, to read a selection in that site’s frame.
  licencesTitle: Licences
  licencesText: Quoth {version} is open source, and builds on open software, fonts and language data.
  licencesLink: Read the third-party licences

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

share:
  menuItem: Share selection
  button: Share
  sheetLabel: Share this quote
  close: Close
  preview: Preview
  copyAs: Copy as
  systemDialog: Share with an app…
  picture: Picture
  makePicture: Make a picture of the quote
  networks: Post to
  postTo: Post to {network}
  setUpMastodon: Mastodon (name your server in the settings)
  linkOnlyNetworks: '{networks}: paste the quote, which Quoth copies.'
  copyByHand: Text to copy
  copyPageTitle: Copy the quote
  format:
    text: Text
    markdown: Markdown
    link: Link
    template: Template
  copied:
    text: Copied the quote with its title and link.
    markdown: Copied the quote as Markdown.
    link: Copied the link.
    template: Copied the quote in your template.
    page: Copied the page’s title and link.
    quoteOnly: Copied the quote. This page has no address to share.
    forNetwork: Copied the quote. {network} takes only the link, so paste the quote into your post.
  remark:
    nothingSelected: Nothing was selected.
    noPassageLink: No link to this passage could be made, so the link opens the top of the page.
    closedWithText: Quoth cannot see into this page or frame, so the quote is plain text and the link opens the top of the page.
    closedWithoutText: Quoth cannot see a selection in this page or frame. To quote it, right-click it and choose “Share selection”.
    closedWithoutMenu: Quoth cannot see a selection in this page or frame. To quote it, turn on the “Share selection” menu item in Quoth’s settings, then right-click the selection.
    cut: The quote was shortened to fit {network}.
  problem:
    password: Quoth never shares a password. Select other text.
    tooLong: This selection is too long to share. Select at most {limit} characters.
    closedPage: The browser keeps extensions out of this page, so there is nothing to share. Try another page.
    nothing: This page has no title or address to share. Select some text first.
    clipboard: The browser did not let Quoth copy. Copy the text below yourself.
    systemDialog: The system’s share dialog did not open here. Copy it instead, and paste it into the app.
    expired: Quoth no longer has this quote. Select the text and share it again.

shareSettings:
  title: Sharing
  description: What Quoth copies when you share a selection, and where it offers to post it.
  format: Format
  formatHint: The shortcut copies in this format. The others are one click away.
  template: Your template
  templateHint: 'You can use: {placeholders}'
  unknownPlaceholders: Quoth does not know {placeholders}, and leaves it as it is.
  resetTemplate: Restore the default template
  passageLinks: Link to the passage
  passageLinksHint: The link scrolls to the quoted words and marks them.
  menuItem: Show “Share selection” in the right-click menu
  menuItemHint: It also works in PDFs. The browser then folds Quoth’s two items into a submenu.
  networks: Networks to offer
  mastodonServer: Your Mastodon server
  mastodonHint: For example, mastodon.social
  mastodonInvalid: That is not a server’s name, so it was not saved. Type it like this, mastodon.social
  sampleQuote: The tide turns at noon, and the ferry waits for no one.
  sampleTitle: Notes from the harbour
  sampleAuthor: The harbour master

card:
  title: Picture of the quote
  theme: Theme
  themes:
    paper: Paper
    clean: Clean
    ink: Ink
    dusk: Dusk
    marigold: Marigold
  size: Size
  sizes:
    fit: Fit the text
    preview: Link preview
    square: Square
    story: Story
  fileType: File type
  fileChoice: '{type}, {size}'
  copy: Copy picture
  save: Save
  altText: Alt text
  altHint: Describes the picture for people who cannot see it.
  copyAlt: Copy alt text
  alt: 'Quote: {quote} From {source}.'
  drawing: Drawing the picture…
  copied: Copied the picture.
  copiedAlt: Copied the alt text.
  tooLongForSize: The quote is too long for this size, so its end is cut. Choose “Fit the text”, or select less.
  tooLong: The quote is too long for a picture, so its end is cut. Select less text to show all of it.
  copyFailed: The browser did not let Quoth copy the picture. Save it instead.
  copyAltFailed: The browser did not let Quoth copy. Select the alt text and copy it yourself.
  shareFailed: The system’s share dialog did not open. Copy or save the picture instead.
  drawFailed: 'The picture could not be drawn: {reason}'

voiceHelp:
  windows: To add a natural voice, open Windows Settings › Time & language › Speech › Add voices, then restart the browser.
  macos: To add a natural voice, open System Settings › Accessibility › Spoken Content (or Read & Speak) › System voice.
  chromeos: To add a natural voice, open Settings › Accessibility › Text-to-Speech › Text-to-Speech voice settings.
  android: To add a natural voice, open Settings › Accessibility › Text-to-speech output, and install voice data for your engine.
  linuxFirefox: To add a natural voice, install Piper or RHVoice for Speech Dispatcher, then restart the browser.
  linuxChromium: To add a natural voice, install Piper or RHVoice for Speech Dispatcher, then start the browser with --enable-speech-dispatcher.

builtinVoice:
  name: Built-in voice
