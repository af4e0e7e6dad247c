# Machine-made translation of en.yml.
playing:
  speak: Vorlesen
  stop: Stopp
  speaking: Liest vor

polyglot:
  lead: Text in beliebiger Sprache eingeben oder einfügen und vorlesen lassen.
  text: Text zum Vorlesen
  placeholder: Hier etwas eingeben oder einfügen…
  empty: Noch gibt es nichts vorzulesen. Geben oder fügen Sie zuerst Text ein.
  detect: Automatisch erkennen
  showAll: Alle anzeigen
  keepVoice: Diese Stimme immer für {language} verwenden
  noVoices: Dieser Browser hat keine Stimme, daher kann Quoth noch nicht vorlesen.
  noVoiceFor: Auf diesem Gerät gibt es keine Stimme für {language}.
  onlyOnline: Nur eine Online-Stimme spricht {language}, und sie sendet den Text an ihren Anbieter. Wählen Sie sie im Stimmenmenü, um sie zu verwenden.

player:
  label: Quoth-Player
  pause: Pause
  resume: Weiter
  previous: Vorheriger Satz
  next: Nächster Satz
  repeat: Satz wiederholen
  slower: Noch einmal, langsamer
  rate: Tempo
  rateDown: Langsamer
  rateUp: Schneller
  progress: Fortschritt
  timeLeft: Noch {time}
  showPlace: Zurück zur Lesestelle
  close: Stoppen und schließen
  paused: Pausiert
  lost: Das hat nicht geklappt. Laden Sie die Seite neu und versuchen Sie es erneut.
