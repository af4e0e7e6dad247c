voiceHelp:
  windows: To add a natural voice, open Windows Settings › Time & language › Speech › Add voices, then restart the browser.
  macos: To add a natural voice, open System Settings › Accessibility › Spoken Content (or Read & Speak) › System voice.
  chromeos: To add a natural voice, open Settings › Accessibility › Text-to-Speech › Text-to-Speech voice settings.
  android: To add a natural voice, open Settings › Accessibility › Text-to-speech output, and install voice data for your engine.
  linuxFirefox: To add a natural voice, install Piper or RHVoice for Speech Dispatcher, then restart the browser.
  linuxChromium: To add a natural voice, install Piper or RHVoice for Speech Dispatcher, then start the browser with --enable-speech-dispatcher.

builtinVoice:
  name: Built-in voice
