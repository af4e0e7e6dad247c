# Machine-made translation of en.yml.
notice:
  dismiss: Fermer
  unexpected: 'Un problème est survenu dans Quoth : {reason}'
  nothingToPause: Aucune lecture en cours. Sélectionnez du texte et utilisez le raccourci de lecture.

menu:
  speak: Lire la sélection
  stop: Arrêter la lecture

refusal:
  noWords: Il n’y a ici aucun mot, seulement des espaces ou de la ponctuation. Sélectionnez du texte, puis réessayez.
  noText: Rien n’est sélectionné et cette page n’a aucun texte à lire. Sélectionnez du texte, puis réessayez.
  tooLong: 'Ce texte est trop long. Quoth lit jusqu’à {limit} caractères à la fois : sélectionnez-en une partie.'
  password: Quoth ne lit jamais un champ de mot de passe à voix haute. Sélectionnez un autre texte.
  pdf: Dans un PDF, sélectionnez du texte, faites un clic droit et choisissez « Lire la sélection ».
  closedPage: Le navigateur bloque les extensions sur cette page. Sélectionnez du texte, faites un clic droit et choisissez « Lire la sélection ».
  foreignFrame: Cette partie de la page provient d’un autre site. Faites un clic droit sur la sélection et choisissez « Lire la sélection ».
  allowSite: Autoriser Quoth sur {site}…
