# Machine-made translation of en.yml.
voiceMenu:
  language: Langue
  voice: Voix
  voiceFor: Voix en {language}
  rateFor: Vitesse en {language}
  preview: Écouter la voix en {language}
  automatic: Automatique
  automaticEach: 'Automatique : selon la langue'
  automaticOnline: Seule une voix en ligne est disponible
  automaticPick: 'Automatique : {voice}'
  automaticNone: Aucune voix en {language}
  missing: '{voice} · indisponible pour le moment'
  more: Voix d’autres langues…
  premium: premium
  online: en ligne
  local: locale
  allowOnline: Autoriser les voix en ligne
  allowOnlineHint: Elles peuvent être plus naturelles, mais envoient le texte à leur fournisseur. Sans cette option, une voix en ligne n’est utilisée que si vous la choisissez vous-même.

advice:
  noVoice: 'Il n’y a aucune voix en {language} sur cet appareil : Quoth passe ce texte.'
  onlyOnline: La seule voix en {language} est une voix en ligne, qui envoie le texte à son fournisseur. Quoth passe ce texte tant que vous ne l’autorisez pas.
  betterOnline: Une bien meilleure voix en {language} est disponible en ligne. Elle envoie le texte à son fournisseur.
  orOnline: Ou utilisez la voix en ligne du navigateur, qui envoie le texte à son fournisseur.
  useOnline: Utiliser {voice}
  builtin: La voix intégrée de Quoth lit le texte en {language}, car cet appareil n’en a pas de meilleure.
  voiceHelp: Voir mes voix
  relative: 'Il n’y a aucune voix en {language} sur cet appareil : une voix en {relative} la remplace.'
  chosenMissing: 'Votre voix en {language} est indisponible pour le moment : {voice} la remplace. Votre choix est conservé.'
  replaced: 'La voix {voice} ne fonctionne pas : {replacement} a pris le relais.'
  failed: La voix {voice} ne fonctionne pas, et il n’y en a pas d’autre en {language}. Vérifiez le son et la connexion, puis réessayez.
  previewFailed: La voix {voice} ne fonctionne pas. Vérifiez le son et la connexion, ou choisissez-en une autre.
  frameAccess: Ce texte provient d’un autre site. Tant que vous n’autorisez pas ce site, Quoth ne peut ni surligner le texte ni y accéder par un raccourci.

voiceHelp:
  windows: Pour ajouter une voix naturelle, ouvrez Paramètres Windows › Heure et langue › Voix › Ajouter des voix, puis redémarrez le navigateur.
  macos: Pour ajouter une voix naturelle, ouvrez Réglages Système › Accessibilité › Contenu énoncé (ou Lire et énoncer) › Voix système.
  chromeos: Pour ajouter une voix naturelle, ouvrez Paramètres › Accessibilité › Synthèse vocale › Paramètres de la synthèse vocale.
  android: Pour ajouter une voix naturelle, ouvrez Paramètres › Accessibilité › Sortie de la synthèse vocale, puis installez les données vocales de votre moteur.
  linuxFirefox: Pour ajouter une voix naturelle, installez Piper ou RHVoice pour Speech Dispatcher, puis redémarrez le navigateur.
  linuxChromium: Pour ajouter une voix naturelle, installez Piper ou RHVoice pour Speech Dispatcher, puis lancez le navigateur avec --enable-speech-dispatcher.

builtinVoice:
  name: Voix intégrée
