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
