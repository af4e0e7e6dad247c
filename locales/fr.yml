# Machine-made translation of en.yml.
saving:
  full: 'Cette modification n’a pas été enregistrée : l’espace de Quoth dans le navigateur est plein. Supprimez des prononciations ou des sites dans les paramètres, puis réessayez.'
  failed: 'Cette modification n’a pas été enregistrée : {reason}'

pages:
  label: Pages de Quoth
  title: '{page} · Quoth'
  welcome: Bienvenue
  polyglot: Polyglot
  options: Paramètres
  privacy: Confidentialité

playing:
  speak: Lire
  stop: Arrêter
  speaking: Lecture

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

shortcuts:
  none: Non défini
  change: Modifier les raccourcis
  openPopup: Ouvrir le panneau de Quoth
  text: Ils se modifient dans les paramètres du navigateur. Si l’un d’eux n’est pas défini, une autre extension utilise peut-être ses touches.

popup:
  selection: Texte sélectionné
  sentence: Phrase en cours de lecture
  nothingSelected: Sélectionnez du texte sur la page pour l’écouter ou le partager. Sans sélection, Quoth lit toute la page.
  speakPage: Lire la page
  readAs: Lire en
  detected: '{languages} (détection)'
  alwaysOn: Toujours sur {site}
  voiceFor: Voix en
  otherLanguages: Autres langues

polyglot:
  lead: Saisissez ou collez un texte dans n’importe quelle langue, et écoutez-le.
  text: Texte à lire
  placeholder: Saisissez ou collez un texte ici…
  empty: Il n’y a encore rien à lire. Saisissez ou collez d’abord un texte.
  detect: Détecter automatiquement
  showAll: Tout afficher
  keepVoice: Toujours utiliser cette voix en {language}
  noVoices: 'Ce navigateur n’a aucune voix : Quoth ne peut pas encore parler.'
  noVoiceFor: Il n’y a aucune voix en {language} sur cet appareil.
  onlyOnline: Seule une voix en ligne parle {language}, et elle envoie le texte à son fournisseur. Pour l’utiliser, choisissez-la dans le menu des voix.

welcome:
  title: Écoutez tout ce que vous sélectionnez
  lead: Quoth le lit à voix haute, avec la meilleure voix pour chaque langue, ou le partage en citation avec un lien vers le passage. Sans compte, et rien à configurer.
  tryTitle: Essayez ici
  tryText: Trois langues, un clic. Ou saisissez votre propre texte.
  waysTitle: Sur n’importe quelle page, sélectionnez du texte, puis…
  menuTitle: Faites un clic droit
  menuText: Choisissez « Lire la sélection » et suivez les mots sur la page au fil de la lecture.
  keysTitle: Utilisez un raccourci
  keysText: Écoutez le texte ou copiez-le en citation.
  toolbarTitle: Ouvrez Quoth dans la barre d’outils
  toolbarText: Écoutez, partagez, réglez la voix et la vitesse. Épinglez Quoth depuis le menu en forme de pièce de puzzle pour le garder sous la main.
  voicesTitle: Des voix pour vos langues
  voicesText: Voici la voix de chaque langue de votre navigateur sur cet appareil.
  looking: Recherche des voix…
  onlineOffer: La voix en ligne {voice} lit bien cette langue, si vous autorisez les voix en ligne.
  grade:
    good: Bonne voix
    basic: Voix basique
    none: Pas encore de voix

options:
  lead: Les modifications sont enregistrées au fur et à mesure.
  sections: Sections
  section:
    voices: Voix
    reading: Lecture
    pronunciations: Prononciations
    sharing: Partage
    sites: Sites
    shortcuts: Raccourcis
    backup: Sauvegarde
  voicesText: Quoth prend la meilleure voix pour chaque langue, sauf si vous en choisissez une.
  rateHint: Pour toutes les langues qui n’ont pas leur propre vitesse.
  byLanguage: Voix et vitesse par langue
  generalRate: Vitesse générale
  resetLanguage: Oublier la voix et la vitesse en {language}
  anotherLanguage: Autre langue…
  addLanguage: Ajouter la langue
  remove: Supprimer {name}
  highlight: Surligner sur la page
  highlightHint: Certaines voix ne permettent de surligner que la phrase.
  highlightMode:
    word: Phrase et mot
    sentence: Phrase seulement
    'off': Rien
  autoScroll: Suivre la lecture à l’écran
  autoScrollHint: La page défile avec la lecture, jusqu’à ce que vous la fassiez défiler vous-même.
  pauseAfterSentence: Pause après chaque phrase
  pauseAfterSentenceHint: Vous laisse le temps de la répéter. Reprenez quand vous voulez entendre la suivante.

pronunciations:
  text: Si une voix prononce mal un mot, écrivez-le comme il doit s’entendre. La page et le surlignage gardent le mot d’origine.
  word: Mot
  sayAs: Se prononce
  add: Ajouter la prononciation
  listen: Écouter
  listenTo: Écouter {word}
  incomplete: Saisissez le mot et sa prononciation.
  added: Quoth prononce désormais « {word} » comme « {sayAs} ».

sites:
  languagesTitle: Toujours lire dans une même langue
  noLanguages: Aucun site pour l’instant. Pour en ajouter un, ouvrez Quoth dans la barre d’outils sur ce site et choisissez une langue dans « Lire en ».
  languageOf: Langue pour {site}
  accessTitle: Accès que vous avez accordés
  noAccess: Aucun. Quoth n’en demande que si vous sélectionnez du texte dans un cadre appartenant à un autre site.
  everySite: Tous les sites
  withdraw: Retirer l’accès à {site}

backup:
  text: Conservez vos paramètres dans un fichier ou transférez-les vers un autre navigateur. L’importation remplace vos paramètres actuels.
  export: Exporter les paramètres
  import: Importer des paramètres
  imported: Les paramètres ont été importés.
  importedWithout: 'Les paramètres ont été importés, sauf ces entrées que Quoth ne connaît pas : {names}'
  undo: Annuler l’importation
  undone: Vos anciens paramètres sont rétablis.
  unchanged: Vos paramètres n’ont pas changé.
  unreadable: Le navigateur n’a pas pu lire ce fichier. Vérifiez qu’il existe toujours, puis choisissez-le à nouveau.
  empty: Ce fichier est vide. Choisissez un fichier créé avec « Exporter les paramètres ».
  tooLarge: Ce fichier dépasse {size}, ce qui est trop pour des paramètres. Choisissez un fichier créé avec « Exporter les paramètres ».
  encoding: Le texte de ce fichier est endommagé, ou Quoth ne sait pas lire son encodage. Enregistrez-le en UTF-8, puis réessayez.
  notSettings: Ce n’est pas un fichier de paramètres Quoth. Choisissez un fichier créé avec « Exporter les paramètres ».
  broken: Ce fichier est tronqué ou n’est pas du JSON valide. Corrigez-le ou exportez à nouveau les paramètres.
  brokenAt: Ce fichier est tronqué ou n’est pas du JSON valide (ligne {line}). Corrigez-le ou exportez à nouveau les paramètres.
  newer: Ce fichier provient d’une version plus récente de Quoth. Mettez Quoth à jour, puis réessayez.
  badValue: Dans ce fichier, « {name} » ne peut pas valoir {value}. Corrigez ou supprimez cette entrée, puis réessayez.
  noValue: Il manque « {name} » dans ce fichier. Ajoutez cette entrée ou exportez à nouveau les paramètres.

siteAccess:
  title: Accès aux sites
  question: Autoriser Quoth à lire vos sélections sur {site} ?
  why: Le texte sélectionné se trouve dans un cadre appartenant à cet autre site. Avec l’accès, les raccourcis y fonctionnent et Quoth peut surligner ce qu’il lit. Sinon, « Lire la sélection » dans le menu contextuel lit quand même le texte.
  promise: Le navigateur indiquera que Quoth peut lire et modifier vos données sur ce site. Quoth n’y accède que si vous lui demandez de lire ou de partager, et vous pouvez retirer l’accès dans les paramètres.
  allow: Autoriser l’accès
  notNow: Pas maintenant
  close: Fermer cet onglet
  granted: Quoth a accès à {site}. Revenez à la page et relancez la lecture de la sélection.
  refused: Quoth n’a pas accès à {site}. Vous pouvez toujours y utiliser le menu contextuel.
  badOrigin: Cette adresse ne désigne aucun site auquel Quoth puisse demander l’accès. Fermez cet onglet et relancez la lecture depuis le menu contextuel.

privacy:
  lead: Ce que vous lisez ne regarde que vous.
  promisesTitle: Comment fonctionne Quoth
  offlineTitle: Ni compte ni serveur
  offlineText: Quoth n’envoie aucune requête réseau et ne contient ni mesure d’audience ni publicité.
  askedTitle: Seulement à votre demande
  askedText: Quoth n’entre dans une page que si vous utilisez son option de menu, un raccourci ou son bouton dans la barre d’outils.
  localTitle: Tout reste sur cet appareil
  localText: Les paramètres restent dans ce navigateur. Quoth ne garde aucun historique de ce que vous écoutez ou partagez.
  leavesTitle: Quand du texte quitte votre appareil
  leavesText: Seulement si vous le décidez. Une voix en ligne envoie le texte à son fournisseur, et n’est utilisée que si vous la choisissez ou autorisez les voix en ligne. Une citation n’est transmise à un réseau ou à une application que si vous l’y partagez.
  permissionsTitle: Autorisations
  permission:
    activeTab: Permet à Quoth de voir l’onglet actif quand vous y faites appel à lui.
    scripting: Lit votre sélection et affiche le surlignage, le lecteur et le panneau de partage.
    contextMenus: Ajoute « Lire la sélection » au menu contextuel.
    storage: Conserve vos paramètres, et votre position le temps d’une lecture.
    clipboardWrite: Copie une citation quand vous la partagez. Quoth ne peut pas lire votre presse-papiers.
    tts: Parle avec les voix de votre système et de votre navigateur.
    offscreen: Fait entendre la voix intégrée, et copie là où une page ne le peut pas.
  siteAccessName: Accès aux sites
  siteAccess: Facultatif et demandé site par site, pour lire une sélection dans un cadre de ce site.
  licencesTitle: Licences
  licencesText: Quoth {version} est open source et s’appuie sur des logiciels, des polices et des données linguistiques libres.
  licencesLink: Lire les licences tierces

manifest:
  name: 'Quoth : écoutez et partagez vos sélections'
  description: Écoutez le texte sélectionné avec la meilleure voix de chaque langue, ou citez-le avec un lien vers le passage. Privé et hors ligne.
  speakCommand: Lire la sélection ou arrêter
  pauseCommand: Mettre en pause ou reprendre
  shareCommand: Partager la sélection

locale:
  tag: fr
  direction: ltr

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

player:
  label: Lecteur Quoth
  pause: Pause
  resume: Reprendre
  previous: Phrase précédente
  next: Phrase suivante
  repeat: Répéter la phrase
  slower: Répéter plus lentement
  rate: Vitesse
  rateDown: Ralentir
  rateUp: Accélérer
  progress: Progression
  timeLeft: Encore {time}
  showPlace: Revenir à la lecture
  close: Arrêter et fermer
  paused: En pause
  lost: Quoth n’a pas pu effectuer cette action. Actualisez la page, puis réessayez.

share:
  menuItem: Partager la sélection
  button: Partager
  sheetLabel: Partager cette citation
  close: Fermer
  preview: Aperçu
  copyAs: Copier au format
  systemDialog: Partager via une application…
  picture: Image
  makePicture: Créer une image de la citation
  networks: Publier sur
  postTo: Publier sur {network}
  setUpMastodon: Mastodon (indiquez votre serveur dans les paramètres)
  linkOnlyNetworks: '{networks} : collez la citation, Quoth la copie pour vous.'
  copyByHand: Texte à copier
  copyPageTitle: Copier la citation
  format:
    text: Texte
    markdown: Markdown
    link: Lien
    template: Modèle
  copied:
    text: Citation copiée avec son titre et son lien.
    markdown: Citation copiée en Markdown.
    link: Lien copié.
    template: Citation copiée selon votre modèle.
    page: Titre et lien de la page copiés.
    quoteOnly: Citation copiée. Cette page n’a pas d’adresse à partager.
    forNetwork: 'Citation copiée. {network} n’accepte que le lien : collez la citation dans votre publication.'
  remark:
    nothingSelected: Rien n’était sélectionné.
    noPassageLink: 'Impossible de créer un lien vers ce passage : le lien ouvre le haut de la page.'
    closedWithText: 'Quoth n’a pas accès à cette page ou à ce cadre : la citation est en texte brut et le lien ouvre le haut de la page.'
    closedWithoutText: Quoth ne peut pas voir la sélection dans cette page ou ce cadre. Pour la citer, faites un clic droit dessus et choisissez « Partager la sélection ».
    closedWithoutMenu: Quoth ne peut pas voir la sélection dans cette page ou ce cadre. Pour la citer, activez l’option de menu « Partager la sélection » dans les paramètres de Quoth, puis faites un clic droit sur la sélection.
    cut: La citation a été raccourcie pour {network}.
  problem:
    password: Quoth ne partage jamais un mot de passe. Sélectionnez un autre texte.
    tooLong: Cette sélection est trop longue pour être partagée. Sélectionnez {limit} caractères au maximum.
    closedPage: 'Le navigateur bloque les extensions sur cette page : il n’y a rien à partager. Essayez une autre page.'
    nothing: Cette page n’a ni titre ni adresse à partager. Sélectionnez d’abord du texte.
    clipboard: Le navigateur n’a pas laissé Quoth copier. Copiez vous-même le texte ci-dessous.
    systemDialog: La fenêtre de partage du système ne s’est pas ouverte ici. Copiez plutôt la citation et collez-la dans l’application.
    expired: Quoth n’a plus cette citation. Sélectionnez le texte et partagez-le à nouveau.

shareSettings:
  title: Partage
  description: Ce que Quoth copie quand vous partagez une sélection, et où il propose de la publier.
  format: Format
  formatHint: Le raccourci copie dans ce format. Les autres sont à portée de clic.
  template: Votre modèle
  templateHint: 'Vous pouvez utiliser : {placeholders}'
  unknownPlaceholders: Quoth ne connaît pas {placeholders} et laisse ce texte tel quel.
  resetTemplate: Rétablir le modèle par défaut
  passageLinks: Lien vers le passage
  passageLinksHint: Le lien mène aux mots cités et les surligne.
  menuItem: Afficher « Partager la sélection » dans le menu contextuel
  menuItemHint: Fonctionne aussi dans les PDF. Le navigateur regroupe alors les deux options de Quoth dans un sous-menu.
  networks: Réseaux à proposer
  mastodonServer: Votre serveur Mastodon
  mastodonHint: Par exemple, mastodon.social
  mastodonInvalid: 'Ce n’est pas un nom de serveur, il n’a donc pas été enregistré. Saisissez-le ainsi : mastodon.social'
  sampleQuote: La marée tourne à midi, et le bac n’attend personne.
  sampleTitle: Carnets du port
  sampleAuthor: Le capitaine du port

card:
  title: Image de la citation
  theme: Thème
  themes:
    paper: Papier
    clean: Épuré
    ink: Encre
    dusk: Crépuscule
    marigold: Bouton d’or
  size: Taille
  sizes:
    fit: Ajuster au texte
    preview: Aperçu de lien
    square: Carré
    story: Story
  fileType: Type de fichier
  fileChoice: '{type}, {size}'
  copy: Copier l’image
  save: Enregistrer
  altText: Texte alternatif
  altHint: Décrit l’image aux personnes qui ne peuvent pas la voir.
  copyAlt: Copier le texte alternatif
  alt: 'Citation : {quote} Source : {source}.'
  drawing: Création de l’image…
  copied: Image copiée.
  copiedAlt: Texte alternatif copié.
  tooLongForSize: 'La citation est trop longue pour cette taille : la fin est coupée. Choisissez « Ajuster au texte » ou sélectionnez moins de texte.'
  tooLong: 'La citation est trop longue pour une image : la fin est coupée. Sélectionnez moins de texte pour tout afficher.'
  copyFailed: Le navigateur n’a pas laissé Quoth copier l’image. Enregistrez-la plutôt.
  copyAltFailed: Le navigateur n’a pas laissé Quoth copier. Sélectionnez le texte alternatif et copiez-le vous-même.
  shareFailed: La fenêtre de partage du système ne s’est pas ouverte. Copiez ou enregistrez plutôt l’image.
  drawFailed: 'Impossible de créer l’image : {reason}'

voiceHelp:
  windows: Pour ajouter une voix naturelle, ouvrez Paramètres Windows › Heure et langue › Voix › Ajouter des voix, puis redémarrez le navigateur.
  macos: Pour ajouter une voix naturelle, ouvrez Réglages Système › Accessibilité › Contenu énoncé (ou Lire et énoncer) › Voix système.
  chromeos: Pour ajouter une voix naturelle, ouvrez Paramètres › Accessibilité › Synthèse vocale › Paramètres de la synthèse vocale.
  android: Pour ajouter une voix naturelle, ouvrez Paramètres › Accessibilité › Sortie de la synthèse vocale, puis installez les données vocales de votre moteur.
  linuxFirefox: Pour ajouter une voix naturelle, installez Piper ou RHVoice pour Speech Dispatcher, puis redémarrez le navigateur.
  linuxChromium: Pour ajouter une voix naturelle, installez Piper ou RHVoice pour Speech Dispatcher, puis lancez le navigateur avec --enable-speech-dispatcher.

builtinVoice:
  name: Voix intégrée
