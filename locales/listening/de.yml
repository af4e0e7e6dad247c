# Machine-made translation of en.yml.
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
