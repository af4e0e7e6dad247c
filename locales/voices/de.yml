# Machine-made translation of en.yml.
voiceMenu:
  language: Sprache
  voice: Stimme
  voiceFor: Stimme für {language}
  rateFor: Tempo für {language}
  preview: Stimme für {language} anhören
  automatic: Automatisch
  automaticEach: 'Automatisch: nach Sprache'
  automaticOnline: Nur eine Online-Stimme verfügbar
  automaticPick: 'Automatisch: {voice}'
  automaticNone: Keine Stimme für {language}
  missing: '{voice} · zurzeit nicht verfügbar'
  more: Stimmen anderer Sprachen…
  premium: Premium
  online: online
  local: lokal
  allowOnline: Online-Stimmen erlauben
  allowOnlineHint: Sie klingen oft natürlicher, senden den Text aber an ihren Anbieter. Ist dies aus, wird eine Online-Stimme nur verwendet, wenn Sie sie selbst wählen.

advice:
  noVoice: Auf diesem Gerät gibt es keine Stimme für {language}, daher überspringt Quoth diesen Text.
  onlyOnline: Für {language} gibt es nur eine Online-Stimme, die den Text an ihren Anbieter sendet. Quoth überspringt diesen Text, bis Sie sie erlauben.
  betterOnline: Für {language} gibt es online eine viel bessere Stimme. Sie sendet den Text an ihren Anbieter.
  orOnline: Oder verwenden Sie die Online-Stimme des Browsers, die den Text an ihren Anbieter sendet.
  useOnline: '{voice} verwenden'
  builtin: Die integrierte Stimme von Quoth liest {language}, weil dieses Gerät keine bessere hat.
  voiceHelp: Meine Stimmen anzeigen
  relative: Auf diesem Gerät gibt es keine Stimme für {language}, daher liest eine Stimme für {relative}.
  chosenMissing: Ihre Stimme für {language} ist gerade nicht verfügbar, daher liest {voice}. Ihre Wahl bleibt gespeichert.
  replaced: Die Stimme {voice} funktioniert nicht, daher hat {replacement} übernommen.
  failed: Die Stimme {voice} funktioniert nicht, und für {language} gibt es keine andere. Prüfen Sie Ton und Verbindung und versuchen Sie es erneut.
  previewFailed: Die Stimme {voice} funktioniert nicht. Prüfen Sie Ton und Verbindung oder wählen Sie eine andere.
  frameAccess: Dieser Text stammt von einer anderen Website. Quoth kann ihn erst hervorheben oder per Tastenkürzel erreichen, wenn Sie den Zugriff darauf erlauben.

voiceHelp:
  windows: Für eine natürliche Stimme öffnen Sie Windows-Einstellungen › Zeit und Sprache › Spracherkennung › Stimmen hinzufügen und starten Sie dann den Browser neu.
  macos: Für eine natürliche Stimme öffnen Sie Systemeinstellungen › Bedienungshilfen › Gesprochene Inhalte (oder Lesen & Sprechen) › Systemstimme.
  chromeos: Für eine natürliche Stimme öffnen Sie Einstellungen › Bedienungshilfen › Sprachausgabe › Einstellungen für die Sprachausgabe.
  android: Für eine natürliche Stimme öffnen Sie Einstellungen › Bedienungshilfen › Sprachausgabe und installieren Sie Sprachdaten für Ihr Modul.
  linuxFirefox: Für eine natürliche Stimme installieren Sie Piper oder RHVoice für Speech Dispatcher und starten Sie dann den Browser neu.
  linuxChromium: Für eine natürliche Stimme installieren Sie Piper oder RHVoice für Speech Dispatcher und starten Sie dann den Browser mit --enable-speech-dispatcher.

builtinVoice:
  name: Integrierte Stimme
