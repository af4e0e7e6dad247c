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

voiceHelp:
  windows: To add a natural voice, open Windows Settings › Time & language › Speech › Add voices, then restart the browser.
  macos: To add a natural voice, open System Settings › Accessibility › Spoken Content (or Read & Speak) › System voice.
  chromeos: To add a natural voice, open Settings › Accessibility › Text-to-Speech › Text-to-Speech voice settings.
  android: To add a natural voice, open Settings › Accessibility › Text-to-speech output, and install voice data for your engine.
  linuxFirefox: To add a natural voice, install Piper or RHVoice for Speech Dispatcher, then restart the browser.
  linuxChromium: To add a natural voice, install Piper or RHVoice for Speech Dispatcher, then start the browser with --enable-speech-dispatcher.

builtinVoice:
  name: Built-in voice
