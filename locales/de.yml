# Machine-made translation of en.yml.
saving:
  full: Die Änderung wurde nicht gespeichert, weil der Browserspeicher für Quoth voll ist. Entfernen Sie in den Einstellungen einige Aussprachen oder Websites und versuchen Sie es erneut.
  failed: 'Die Änderung wurde nicht gespeichert: {reason}'

pages:
  label: Seiten von Quoth
  title: '{page} · Quoth'
  welcome: Willkommen
  polyglot: Polyglot
  options: Einstellungen
  privacy: Datenschutz

playing:
  speak: Vorlesen
  stop: Stopp
  speaking: Liest vor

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

shortcuts:
  none: Nicht festgelegt
  change: Tastenkürzel ändern
  openPopup: Quoth in der Symbolleiste öffnen
  text: Tastenkürzel ändern Sie in den Einstellungen des Browsers. Fehlt eines, belegt vielleicht eine andere Erweiterung die Tasten.

popup:
  selection: Ausgewählter Text
  sentence: Aktueller Satz
  nothingSelected: Wählen Sie Text auf der Seite aus, um ihn zu hören oder zu teilen. Ohne Auswahl liest Quoth die ganze Seite vor.
  speakPage: Seite vorlesen
  readAs: Lesen auf
  detected: '{languages} (erkannt)'
  alwaysOn: Immer auf {site}
  voiceFor: Stimme für
  otherLanguages: Weitere Sprachen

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

welcome:
  title: Hören Sie alles, was Sie auswählen
  lead: Quoth liest es vor, jede Sprache mit ihrer besten Stimme, oder teilt es als Zitat mit Link zur Textstelle. Ohne Konto, ohne Einrichtung.
  tryTitle: Gleich ausprobieren
  tryText: Drei Sprachen, ein Klick. Oder schreiben Sie selbst etwas.
  waysTitle: Auf einer beliebigen Seite Text auswählen und dann…
  menuTitle: Rechtsklicken
  menuText: Wählen Sie „Auswahl vorlesen“ und lesen Sie auf der Seite Wort für Wort mit.
  keysTitle: Tastenkürzel drücken
  keysText: Anhören oder als Zitat kopieren.
  toolbarTitle: Quoth in der Symbolleiste öffnen
  toolbarText: Vorlesen, teilen, Stimme und Tempo einstellen. Heften Sie Quoth über das Puzzleteil-Menü an, damit es immer zur Hand ist.
  voicesTitle: Stimmen für Ihre Sprachen
  voicesText: Diese Stimmen erhalten die Sprachen Ihres Browsers auf diesem Gerät.
  looking: Stimmen werden gesucht…
  onlineOffer: Die Online-Stimme {voice} liest diese Sprache gut, wenn Sie Online-Stimmen erlauben.
  grade:
    good: Gute Stimme
    basic: Einfache Stimme
    none: Noch keine Stimme

options:
  lead: Änderungen werden sofort gespeichert.
  sections: Bereiche
  section:
    voices: Stimmen
    reading: Vorlesen
    pronunciations: Aussprache
    sharing: Teilen
    sites: Websites
    shortcuts: Tastenkürzel
    backup: Sicherung
  voicesText: Quoth nimmt für jede Sprache die beste Stimme, sofern Sie keine wählen.
  rateHint: Für alle Sprachen ohne eigenes Tempo.
  byLanguage: Stimme und Tempo je Sprache
  generalRate: Allgemeines Tempo
  resetLanguage: Stimme und Tempo für {language} zurücksetzen
  anotherLanguage: Weitere Sprache…
  addLanguage: Sprache hinzufügen
  remove: '{name} entfernen'
  highlight: Auf der Seite hervorheben
  highlightHint: Manche Stimmen können nur den Satz hervorheben.
  highlightMode:
    word: Satz und Wort
    sentence: Nur Satz
    'off': Nichts
  autoScroll: Lesestelle im Blick behalten
  autoScrollHint: Die Seite scrollt beim Vorlesen mit, bis Sie selbst scrollen.
  pauseAfterSentence: Nach jedem Satz pausieren
  pauseAfterSentenceHint: So bleibt Zeit zum Nachsprechen. Machen Sie weiter, wenn Sie für den nächsten bereit sind.

pronunciations:
  text: Spricht eine Stimme ein Wort falsch aus, schreiben Sie es so, wie es klingen soll. Auf der Seite und in der Hervorhebung bleibt das ursprüngliche Wort.
  word: Wort
  sayAs: Aussprechen als
  add: Aussprache hinzufügen
  listen: Anhören
  listenTo: '{word} anhören'
  incomplete: Geben Sie das Wort und seine Aussprache ein.
  added: Quoth spricht „{word}“ jetzt als „{sayAs}“ aus.

sites:
  languagesTitle: Immer in einer Sprache vorlesen
  noLanguages: Noch keine Websites. Um eine hinzuzufügen, öffnen Sie dort Quoth in der Symbolleiste und wählen Sie unter „Lesen auf“ eine Sprache.
  languageOf: Sprache von {site}
  accessTitle: Von Ihnen erlaubte Zugriffe
  noAccess: Keine. Quoth fragt nur, wenn Sie Text in einem Frame einer anderen Website auswählen.
  everySite: Alle Websites
  withdraw: Zugriff auf {site} entziehen

backup:
  text: Sichern Sie Ihre Einstellungen in einer Datei oder übertragen Sie sie in einen anderen Browser. Ein Import ersetzt Ihre aktuellen Einstellungen.
  export: Einstellungen exportieren
  import: Einstellungen importieren
  imported: Die Einstellungen wurden importiert.
  importedWithout: 'Die Einstellungen wurden importiert, bis auf diese Einträge, die Quoth nicht kennt: {names}'
  undo: Import rückgängig machen
  undone: Ihre vorherigen Einstellungen sind wiederhergestellt.
  unchanged: Ihre Einstellungen sind unverändert.
  unreadable: Der Browser konnte die Datei nicht lesen. Prüfen Sie, ob sie noch vorhanden ist, und wählen Sie sie erneut.
  empty: Die Datei ist leer. Wählen Sie eine, die mit „Einstellungen exportieren“ erstellt wurde.
  tooLarge: Die Datei ist größer als {size} und damit zu groß für Einstellungen. Wählen Sie eine, die mit „Einstellungen exportieren“ erstellt wurde.
  encoding: Der Text der Datei ist beschädigt oder hat eine Codierung, die Quoth nicht lesen kann. Speichern Sie sie als UTF-8 und versuchen Sie es erneut.
  notSettings: Das ist keine Einstellungsdatei von Quoth. Wählen Sie eine, die mit „Einstellungen exportieren“ erstellt wurde.
  broken: Die Datei ist unvollständig oder kein gültiges JSON. Korrigieren Sie sie oder exportieren Sie die Einstellungen erneut.
  brokenAt: Die Datei ist unvollständig oder kein gültiges JSON (Zeile {line}). Korrigieren Sie sie oder exportieren Sie die Einstellungen erneut.
  newer: Die Datei stammt aus einer neueren Version von Quoth. Aktualisieren Sie Quoth und versuchen Sie es erneut.
  badValue: In der Datei darf „{name}“ nicht {value} sein. Korrigieren oder entfernen Sie den Eintrag und versuchen Sie es erneut.
  noValue: In der Datei fehlt „{name}“. Ergänzen Sie den Eintrag oder exportieren Sie die Einstellungen erneut.

siteAccess:
  title: Websitezugriff
  question: Darf Quoth ausgewählten Text auf {site} lesen?
  why: Der ausgewählte Text steht in einem Frame dieser anderen Website. Mit Zugriff funktionieren dort die Tastenkürzel, und Quoth kann das Gelesene hervorheben. Ohne Zugriff hören Sie den Text weiterhin über „Auswahl vorlesen“ im Kontextmenü.
  promise: Der Browser wird melden, dass Quoth Ihre Daten auf dieser Website lesen und ändern kann. Quoth greift nur zu, wenn Sie etwas vorlesen lassen oder teilen, und Sie können den Zugriff in den Einstellungen entziehen.
  allow: Zugriff erlauben
  notNow: Nicht jetzt
  close: Diesen Tab schließen
  granted: Quoth hat Zugriff auf {site}. Kehren Sie zur Seite zurück und lassen Sie die Auswahl erneut vorlesen.
  refused: Quoth hat keinen Zugriff auf {site}. Das Kontextmenü können Sie dort weiterhin verwenden.
  badOrigin: Diese Adresse nennt keine Website, für die Quoth Zugriff anfragen könnte. Schließen Sie diesen Tab und lassen Sie die Auswahl über das Kontextmenü erneut vorlesen.

privacy:
  lead: Was Sie lesen, geht nur Sie etwas an.
  promisesTitle: So arbeitet Quoth
  offlineTitle: Kein Konto, kein Server
  offlineText: Quoth sendet keine Netzwerkanfragen und enthält weder Nutzungsanalyse noch Werbung.
  askedTitle: Nur auf Ihren Wunsch
  askedText: Quoth ist erst dann in einer Seite aktiv, wenn Sie seinen Menüeintrag, ein Tastenkürzel oder seine Schaltfläche in der Symbolleiste verwenden.
  localTitle: Bleibt auf diesem Gerät
  localText: Die Einstellungen bleiben in diesem Browser. Quoth speichert keinen Verlauf dessen, was Sie hören oder teilen.
  leavesTitle: Wann Text Ihr Gerät verlässt
  leavesText: Nur wenn Sie es wollen. Eine Online-Stimme sendet den Text an ihren Anbieter und wird nur verwendet, wenn Sie sie wählen oder Online-Stimmen erlauben. Ein Zitat geht nur dann an ein Netzwerk oder eine App, wenn Sie es dort teilen.
  permissionsTitle: Berechtigungen
  permission:
    activeTab: Lässt Quoth den aktuellen Tab sehen, wenn Sie es dort aufrufen.
    scripting: Liest Ihre Auswahl und zeigt die Hervorhebung, den Player und das Fenster zum Teilen an.
    contextMenus: Fügt „Auswahl vorlesen“ zum Kontextmenü hinzu.
    storage: Speichert Ihre Einstellungen und während des Vorlesens die Lesestelle.
    clipboardWrite: Kopiert ein Zitat, wenn Sie es teilen. Quoth kann Ihre Zwischenablage nicht lesen.
    tts: Spricht mit den Stimmen Ihres Systems und Browsers.
    offscreen: Spielt die integrierte Stimme ab und kopiert dort, wo eine Seite es nicht kann.
  siteAccessName: Websitezugriff
  siteAccess: Optional und für jede Website einzeln angefragt, um eine Auswahl in deren Frame zu lesen.
  licencesTitle: Lizenzen
  licencesText: Quoth {version} ist Open Source und baut auf freier Software, freien Schriften und offenen Sprachdaten auf.
  licencesLink: Drittanbieter-Lizenzen lesen

manifest:
  name: 'Quoth: Text vorlesen und teilen'
  description: Ausgewählten Text hören, jede Sprache mit ihrer besten Stimme, oder als Zitat mit Link zur Textstelle teilen. Privat und offline.
  speakCommand: Auswahl vorlesen oder stoppen
  pauseCommand: Pausieren oder fortsetzen
  shareCommand: Auswahl teilen

locale:
  tag: de
  direction: ltr

notice:
  dismiss: Schließen
  unexpected: 'In Quoth ist etwas schiefgelaufen: {reason}'
  nothingToPause: Gerade wird nichts vorgelesen. Wählen Sie Text aus und drücken Sie das Tastenkürzel zum Vorlesen.

menu:
  speak: Auswahl vorlesen
  stop: Vorlesen stoppen

refusal:
  noWords: Hier stehen keine Wörter, nur Leer- oder Satzzeichen. Wählen Sie Text aus und versuchen Sie es erneut.
  noText: Es ist nichts ausgewählt, und diese Seite hat keinen Text zum Vorlesen. Wählen Sie Text aus und versuchen Sie es erneut.
  tooLong: Dieser Text ist zu lang. Quoth liest bis zu {limit} Zeichen auf einmal. Wählen Sie einen Teil davon aus.
  password: Quoth liest Passwortfelder niemals vor. Wählen Sie anderen Text aus.
  pdf: Wählen Sie im PDF Text aus und klicken Sie nach einem Rechtsklick auf „Auswahl vorlesen“.
  closedPage: Der Browser sperrt diese Seite für Erweiterungen. Wählen Sie Text aus und klicken Sie nach einem Rechtsklick auf „Auswahl vorlesen“.
  foreignFrame: Dieser Teil der Seite stammt von einer anderen Website. Klicken Sie mit der rechten Maustaste auf die Auswahl und wählen Sie „Auswahl vorlesen“.
  allowSite: Quoth auf {site} erlauben…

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

share:
  menuItem: Auswahl teilen
  button: Teilen
  sheetLabel: Dieses Zitat teilen
  close: Schließen
  preview: Vorschau
  copyAs: Kopieren als
  systemDialog: Über eine App teilen…
  picture: Bild
  makePicture: Bild aus dem Zitat erstellen
  networks: Posten auf
  postTo: Auf {network} posten
  setUpMastodon: Mastodon (Server in den Einstellungen angeben)
  linkOnlyNetworks: '{networks}: Fügen Sie das Zitat ein, Quoth kopiert es für Sie.'
  copyByHand: Text zum Kopieren
  copyPageTitle: Zitat kopieren
  format:
    text: Text
    markdown: Markdown
    link: Link
    template: Vorlage
  copied:
    text: Zitat mit Titel und Link kopiert.
    markdown: Zitat als Markdown kopiert.
    link: Link kopiert.
    template: Zitat nach Ihrer Vorlage kopiert.
    page: Titel und Link der Seite kopiert.
    quoteOnly: Zitat kopiert. Diese Seite hat keine Adresse zum Teilen.
    forNetwork: Zitat kopiert. {network} übernimmt nur den Link. Fügen Sie das Zitat in Ihren Beitrag ein.
  remark:
    nothingSelected: Es war nichts ausgewählt.
    noPassageLink: Diese Textstelle ließ sich nicht verlinken, daher führt der Link zum Seitenanfang.
    closedWithText: Quoth kann diese Seite oder diesen Frame nicht einsehen. Das Zitat ist daher reiner Text, und der Link führt zum Seitenanfang.
    closedWithoutText: Quoth kann auf dieser Seite oder in diesem Frame keine Auswahl sehen. Klicken Sie zum Zitieren mit der rechten Maustaste darauf und wählen Sie „Auswahl teilen“.
    closedWithoutMenu: Quoth kann auf dieser Seite oder in diesem Frame keine Auswahl sehen. Aktivieren Sie zum Zitieren den Menüeintrag „Auswahl teilen“ in den Einstellungen von Quoth und klicken Sie dann mit der rechten Maustaste auf die Auswahl.
    cut: Das Zitat wurde für {network} gekürzt.
  problem:
    password: Quoth teilt niemals Passwörter. Wählen Sie anderen Text aus.
    tooLong: Diese Auswahl ist zu lang zum Teilen. Wählen Sie höchstens {limit} Zeichen aus.
    closedPage: Der Browser sperrt diese Seite für Erweiterungen, daher gibt es nichts zu teilen. Versuchen Sie es auf einer anderen Seite.
    nothing: Diese Seite hat weder Titel noch Adresse zum Teilen. Wählen Sie zuerst Text aus.
    clipboard: Der Browser hat Quoth das Kopieren nicht erlaubt. Kopieren Sie den Text unten selbst.
    systemDialog: Der Teilen-Dialog des Systems ließ sich hier nicht öffnen. Kopieren Sie das Zitat und fügen Sie es in die App ein.
    expired: Quoth hat dieses Zitat nicht mehr. Wählen Sie den Text aus und teilen Sie ihn erneut.

shareSettings:
  title: Teilen
  description: Was Quoth beim Teilen einer Auswahl kopiert und wo Sie sie posten können.
  format: Format
  formatHint: Das Tastenkürzel kopiert in diesem Format. Die anderen sind nur einen Klick entfernt.
  template: Ihre Vorlage
  templateHint: 'Sie können verwenden: {placeholders}'
  unknownPlaceholders: Quoth kennt {placeholders} nicht und lässt dies unverändert.
  resetTemplate: Standardvorlage wiederherstellen
  passageLinks: Textstelle verlinken
  passageLinksHint: Der Link springt zu den zitierten Wörtern und hebt sie hervor.
  menuItem: „Auswahl teilen“ im Kontextmenü anzeigen
  menuItemHint: Funktioniert auch in PDFs. Der Browser fasst die beiden Einträge von Quoth dann in einem Untermenü zusammen.
  networks: Angebotene Netzwerke
  mastodonServer: Ihr Mastodon-Server
  mastodonHint: Zum Beispiel mastodon.social
  mastodonInvalid: 'Das ist kein Servername und wurde daher nicht gespeichert. Geben Sie ihn so ein: mastodon.social'
  sampleQuote: Mittags wechseln die Gezeiten, und die Fähre wartet auf niemanden.
  sampleTitle: Notizen aus dem Hafen
  sampleAuthor: Der Hafenmeister

card:
  title: Zitat als Bild
  theme: Design
  themes:
    paper: Papier
    clean: Schlicht
    ink: Tinte
    dusk: Dämmerung
    marigold: Ringelblume
  size: Größe
  sizes:
    fit: An Text anpassen
    preview: Linkvorschau
    square: Quadrat
    story: Story
  fileType: Dateityp
  fileChoice: '{type}, {size}'
  copy: Bild kopieren
  save: Speichern
  altText: Alternativtext
  altHint: Beschreibt das Bild für Menschen, die es nicht sehen können.
  copyAlt: Alternativtext kopieren
  alt: 'Zitat: {quote} Quelle: {source}.'
  drawing: Bild wird erstellt…
  copied: Bild kopiert.
  copiedAlt: Alternativtext kopiert.
  tooLongForSize: Das Zitat ist zu lang für diese Größe, daher fehlt das Ende. Wählen Sie „An Text anpassen“ oder weniger Text.
  tooLong: Das Zitat ist zu lang für ein Bild, daher fehlt das Ende. Wählen Sie weniger Text aus, damit alles zu sehen ist.
  copyFailed: Der Browser hat Quoth das Kopieren des Bildes nicht erlaubt. Speichern Sie es stattdessen.
  copyAltFailed: Der Browser hat Quoth das Kopieren nicht erlaubt. Wählen Sie den Alternativtext aus und kopieren Sie ihn selbst.
  shareFailed: Der Teilen-Dialog des Systems ließ sich nicht öffnen. Kopieren oder speichern Sie das Bild stattdessen.
  drawFailed: 'Das Bild konnte nicht erstellt werden: {reason}'

voiceHelp:
  windows: Für eine natürliche Stimme öffnen Sie Windows-Einstellungen › Zeit und Sprache › Spracherkennung › Stimmen hinzufügen und starten Sie dann den Browser neu.
  macos: Für eine natürliche Stimme öffnen Sie Systemeinstellungen › Bedienungshilfen › Gesprochene Inhalte (oder Lesen & Sprechen) › Systemstimme.
  chromeos: Für eine natürliche Stimme öffnen Sie Einstellungen › Bedienungshilfen › Sprachausgabe › Einstellungen für die Sprachausgabe.
  android: Für eine natürliche Stimme öffnen Sie Einstellungen › Bedienungshilfen › Sprachausgabe und installieren Sie Sprachdaten für Ihr Modul.
  linuxFirefox: Für eine natürliche Stimme installieren Sie Piper oder RHVoice für Speech Dispatcher und starten Sie dann den Browser neu.
  linuxChromium: Für eine natürliche Stimme installieren Sie Piper oder RHVoice für Speech Dispatcher und starten Sie dann den Browser mit --enable-speech-dispatcher.

builtinVoice:
  name: Integrierte Stimme
