# Machine-made translation of en.yml.
saving:
  full: El cambio no se ha guardado porque el espacio de Quoth en el navegador está lleno. Quita algunas pronunciaciones o sitios en la configuración y vuelve a intentarlo.
  failed: 'El cambio no se ha guardado: {reason}'

pages:
  label: Páginas de Quoth
  title: '{page} · Quoth'
  welcome: Bienvenida
  polyglot: Polyglot
  options: Configuración
  privacy: Privacidad

playing:
  speak: Leer
  stop: Detener
  speaking: Leyendo

voiceMenu:
  language: Idioma
  voice: Voz
  voiceFor: Voz para {language}
  rateFor: Velocidad para {language}
  preview: Probar la voz para {language}
  automatic: Automática
  automaticEach: 'Automática: según el idioma'
  automaticOnline: Solo hay una voz en línea
  automaticPick: 'Automática: {voice}'
  automaticNone: No hay voz para {language}
  missing: '{voice} · no disponible ahora'
  more: Voces de otros idiomas…
  premium: prémium
  online: en línea
  local: local
  allowOnline: Permitir voces en línea
  allowOnlineHint: Pueden sonar más naturales, pero envían el texto a su proveedor. Si desactivas esta opción, solo se usan las voces en línea que tú elijas.

shortcuts:
  none: Sin asignar
  change: Cambiar atajos
  openPopup: Abrir el panel de Quoth
  text: Se cambian en la configuración del navegador. Si alguno está sin asignar, puede que otra extensión use sus teclas.

popup:
  selection: Texto seleccionado
  sentence: Frase que se está leyendo
  nothingSelected: Selecciona texto en la página para escucharlo o compartirlo. Si no seleccionas nada, Quoth lee toda la página.
  speakPage: Leer página
  readAs: Leer en
  detected: '{languages} (según el texto)'
  alwaysOn: Siempre en {site}
  voiceFor: Voz para
  otherLanguages: Otros idiomas

polyglot:
  lead: Escribe o pega texto en cualquier idioma y escúchalo.
  text: Texto para leer
  placeholder: Escribe o pega algo aquí…
  empty: Aún no hay nada que leer. Escribe o pega un texto.
  detect: Detectar automáticamente
  showAll: Mostrar todo
  keepVoice: Usar siempre esta voz para {language}
  noVoices: Este navegador no tiene voces, así que Quoth aún no puede hablar.
  noVoiceFor: No hay voz para {language} en este dispositivo.
  onlyOnline: Para {language} solo hay una voz en línea, que envía el texto a su proveedor. Para usarla, elígela en el menú de voces.

welcome:
  title: Escucha todo lo que selecciones
  lead: Quoth lo lee en voz alta, con la mejor voz para cada idioma, o lo comparte como una cita con enlace al fragmento. Sin cuenta y sin configurar nada.
  tryTitle: Pruébalo aquí
  tryText: Tres idiomas, un clic. O escribe lo que quieras.
  waysTitle: En cualquier página, selecciona un texto y…
  menuTitle: Haz clic derecho
  menuText: Elige «Leer selección» y sigue las palabras en la página mientras suenan.
  keysTitle: Pulsa un atajo
  keysText: Escúchalo o cópialo como cita.
  toolbarTitle: Abre Quoth en la barra de herramientas
  toolbarText: Escucha, comparte y ajusta la voz y la velocidad. Fija Quoth desde el menú de la pieza de puzle para tenerlo a mano.
  voicesTitle: Voces para tus idiomas
  voicesText: Esta es la voz que tiene cada idioma de tu navegador en este dispositivo.
  looking: Buscando voces…
  onlineOffer: La voz en línea {voice} lo lee bien, si permites las voces en línea.
  grade:
    good: Voz buena
    basic: Voz básica
    none: Aún sin voz

options:
  lead: Los cambios se guardan al momento.
  sections: Secciones
  section:
    voices: Voces
    reading: Lectura
    pronunciations: Pronunciaciones
    sharing: Compartir
    sites: Sitios
    shortcuts: Atajos
    backup: Copia de seguridad
  voicesText: Quoth elige la mejor voz para cada idioma, salvo que tú elijas otra.
  rateHint: Para los idiomas que no tienen velocidad propia.
  byLanguage: Voz y velocidad por idioma
  generalRate: Velocidad general
  resetLanguage: Olvidar la voz y la velocidad para {language}
  anotherLanguage: Otro idioma…
  addLanguage: Añadir idioma
  remove: Quitar {name}
  highlight: Resaltar en la página
  highlightHint: Algunas voces solo pueden marcar la frase.
  highlightMode:
    word: Frase y palabra
    sentence: Solo la frase
    'off': Nada
  autoScroll: Mantener la lectura a la vista
  autoScrollHint: La página avanza con la lectura hasta que tú la desplaces.
  pauseAfterSentence: Pausar tras cada frase
  pauseAfterSentenceHint: Te da tiempo para repetirla. Continúa cuando quieras oír la siguiente.

pronunciations:
  text: Si una voz dice mal una palabra, escríbela como debe sonar. La página y el resaltado conservan la palabra original.
  word: Palabra
  sayAs: Pronunciar como
  add: Añadir pronunciación
  listen: Escuchar
  listenTo: Escuchar {word}
  incomplete: Escribe la palabra y cómo se pronuncia.
  added: Ahora Quoth pronuncia «{word}» como «{sayAs}».

sites:
  languagesTitle: Leer siempre en un idioma
  noLanguages: Aún no hay sitios. Para añadir uno, visítalo, abre Quoth en la barra de herramientas y elige un idioma en «Leer en».
  languageOf: Idioma de {site}
  accessTitle: Accesos que has concedido
  noAccess: Ninguno. Quoth solo lo pide cuando seleccionas texto en un marco de otro sitio.
  everySite: Todos los sitios
  withdraw: Retirar el acceso a {site}

backup:
  text: Guarda tu configuración en un archivo o llévala a otro navegador. Al importar se reemplaza la configuración actual.
  export: Exportar configuración
  import: Importar configuración
  imported: Se ha importado la configuración.
  importedWithout: 'Se ha importado la configuración, salvo estas entradas que Quoth no reconoce: {names}'
  undo: Deshacer importación
  undone: Se ha restaurado tu configuración anterior.
  unchanged: Tu configuración no ha cambiado.
  unreadable: El navegador no ha podido leer el archivo. Comprueba que sigue ahí y vuelve a elegirlo.
  empty: El archivo está vacío. Elige uno creado con «Exportar configuración».
  tooLarge: El archivo ocupa más de {size}, demasiado para una configuración. Elige uno creado con «Exportar configuración».
  encoding: El texto del archivo está dañado o tiene una codificación que Quoth no puede leer. Guárdalo como UTF-8 y vuelve a intentarlo.
  notSettings: No es un archivo de configuración de Quoth. Elige uno creado con «Exportar configuración».
  broken: El archivo está incompleto o no es JSON válido. Corrígelo o exporta de nuevo la configuración.
  brokenAt: El archivo está incompleto o no es JSON válido (línea {line}). Corrígelo o exporta de nuevo la configuración.
  newer: El archivo es de una versión más reciente de Quoth. Actualiza Quoth y vuelve a intentarlo.
  badValue: En el archivo, «{name}» no puede ser {value}. Corrígelo o quítalo y vuelve a intentarlo.
  noValue: En el archivo falta «{name}». Añádelo o exporta de nuevo la configuración.

siteAccess:
  title: Acceso a sitios
  question: ¿Permitir que Quoth lea lo que selecciones en {site}?
  why: El texto seleccionado está en un marco de este otro sitio. Con acceso, los atajos funcionan ahí y Quoth puede resaltar lo que lee. Sin él, puedes seguir escuchando el texto con «Leer selección» en el menú contextual.
  promise: El navegador dirá que Quoth puede leer y modificar tus datos en ese sitio. Quoth solo entra cuando le pides leer o compartir, y puedes retirar el acceso en la configuración.
  allow: Permitir acceso
  notNow: Ahora no
  close: Cerrar esta pestaña
  granted: Quoth tiene acceso a {site}. Vuelve a la página y pídele de nuevo que lea la selección.
  refused: Quoth no tiene acceso a {site}. Puedes seguir usando ahí el menú contextual.
  badOrigin: Esta dirección no indica ningún sitio al que Quoth pueda pedir acceso. Cierra esta pestaña y vuelve a escuchar la selección desde el menú contextual.

privacy:
  lead: Lo que lees es asunto tuyo.
  promisesTitle: Cómo funciona Quoth
  offlineTitle: Sin cuenta ni servidor
  offlineText: Quoth no hace solicitudes de red ni incluye analíticas o publicidad.
  askedTitle: Solo cuando lo pides
  askedText: Quoth no entra en una página hasta que usas su opción de menú, un atajo o su botón de la barra de herramientas.
  localTitle: Todo queda en este dispositivo
  localText: La configuración se queda en este navegador. Quoth no guarda un historial de lo que escuchas o compartes.
  leavesTitle: Cuándo sale texto de tu dispositivo
  leavesText: Solo cuando tú lo decides. Una voz en línea envía el texto a su proveedor, y solo se usa si la eliges o permites las voces en línea. Una cita solo llega a una red o aplicación cuando la compartes ahí.
  permissionsTitle: Permisos
  permission:
    activeTab: Permite a Quoth ver la pestaña actual cuando lo usas en ella.
    scripting: Lee tu selección y muestra el resaltado, el reproductor y el panel de compartir.
    contextMenus: Añade «Leer selección» al menú contextual.
    storage: Guarda tu configuración y, mientras dura una lectura, por dónde vas.
    clipboardWrite: Copia una cita cuando la compartes. Quoth no puede leer tu portapapeles.
    tts: Habla con las voces de tu sistema y tu navegador.
    offscreen: Reproduce la voz integrada y copia cuando una página no puede.
  siteAccessName: Acceso a sitios
  siteAccess: Es opcional y se pide sitio por sitio, para leer una selección en un marco de ese sitio.
  licencesTitle: Licencias
  licencesText: Quoth {version} es de código abierto y se basa en software, fuentes y datos lingüísticos abiertos.
  licencesLink: Ver las licencias de terceros

manifest:
  name: 'Quoth: escucha y comparte cualquier texto'
  description: Escucha el texto seleccionado con la mejor voz de cada idioma o compártelo como cita con enlace al fragmento. Privado, sin conexión.
  speakCommand: Leer la selección o detener
  pauseCommand: Pausar o continuar
  shareCommand: Compartir la selección

locale:
  tag: es
  direction: ltr

notice:
  dismiss: Cerrar
  unexpected: 'Algo ha fallado en Quoth: {reason}'
  nothingToPause: No se está leyendo nada. Selecciona un texto y pulsa el atajo para leer.

menu:
  speak: Leer selección
  stop: Detener lectura

refusal:
  noWords: Aquí no hay palabras, solo espacios o signos de puntuación. Selecciona un texto y vuelve a intentarlo.
  noText: No hay nada seleccionado y esta página no tiene texto que leer. Selecciona un texto y vuelve a intentarlo.
  tooLong: El texto es demasiado largo. Quoth lee hasta {limit} caracteres cada vez, así que selecciona una parte.
  password: Quoth nunca lee en voz alta un campo de contraseña. Selecciona otro texto.
  pdf: En un PDF, selecciona un texto, haz clic derecho y elige «Leer selección».
  closedPage: El navegador no permite extensiones en esta página. Selecciona un texto, haz clic derecho y elige «Leer selección».
  foreignFrame: Esta parte de la página viene de otro sitio. Haz clic derecho en la selección y elige «Leer selección».
  allowSite: Permitir Quoth en {site}…

advice:
  noVoice: No hay voz para {language} en este dispositivo, así que Quoth omite ese texto.
  onlyOnline: La única voz para {language} es una voz en línea, que envía el texto a su proveedor. Quoth omite ese texto hasta que la permitas.
  betterOnline: Hay una voz en línea mucho mejor para {language}. Envía el texto a su proveedor.
  orOnline: O usa la voz en línea del navegador, que envía el texto a su proveedor.
  useOnline: Usar {voice}
  builtin: La voz integrada de Quoth está leyendo en {language} porque este dispositivo no tiene otra mejor.
  voiceHelp: Ver mis voces
  relative: No hay voz para {language} en este dispositivo, así que se usa una voz para {relative}.
  chosenMissing: Tu voz para {language} no está disponible ahora, así que lee {voice}. Tu elección se conserva.
  replaced: La voz {voice} no funciona, así que continúa {replacement}.
  failed: La voz {voice} no funciona y no hay otra para {language}. Comprueba el sonido y la conexión, y vuelve a intentarlo.
  previewFailed: La voz {voice} no funciona. Comprueba el sonido y la conexión, o elige otra.
  frameAccess: Este texto viene de otro sitio, así que Quoth no puede resaltarlo ni leerlo con un atajo a menos que permitas ese sitio.

player:
  label: Reproductor de Quoth
  pause: Pausar
  resume: Continuar
  previous: Frase anterior
  next: Frase siguiente
  repeat: Repetir la frase
  slower: Repetir más despacio
  rate: Velocidad
  rateDown: Más lento
  rateUp: Más rápido
  progress: Progreso
  timeLeft: 'Falta: {time}'
  showPlace: Volver a la lectura
  close: Detener y cerrar
  paused: En pausa
  lost: Quoth no ha podido hacerlo. Recarga la página y vuelve a intentarlo.

share:
  menuItem: Compartir selección
  button: Compartir
  sheetLabel: Compartir esta cita
  close: Cerrar
  preview: Vista previa
  copyAs: Copiar como
  systemDialog: Compartir con una aplicación…
  picture: Imagen
  makePicture: Crear una imagen de la cita
  networks: Publicar en
  postTo: Publicar en {network}
  setUpMastodon: Mastodon (indica tu servidor en la configuración)
  linkOnlyNetworks: '{networks}: pega la cita, Quoth la copia por ti.'
  copyByHand: Texto para copiar
  copyPageTitle: Copiar la cita
  format:
    text: Texto
    markdown: Markdown
    link: Enlace
    template: Plantilla
  copied:
    text: Cita copiada con su título y enlace.
    markdown: Cita copiada como Markdown.
    link: Enlace copiado.
    template: Cita copiada con tu plantilla.
    page: Título y enlace de la página copiados.
    quoteOnly: Cita copiada. Esta página no tiene una dirección que compartir.
    forNetwork: Cita copiada. {network} solo acepta el enlace, así que pega la cita en tu publicación.
  remark:
    nothingSelected: No había nada seleccionado.
    noPassageLink: No se ha podido enlazar este fragmento, así que el enlace abre el principio de la página.
    closedWithText: Quoth no puede ver esta página o marco, así que la cita es texto sin formato y el enlace abre el principio de la página.
    closedWithoutText: Quoth no puede ver la selección en esta página o marco. Para citarla, haz clic derecho en ella y elige «Compartir selección».
    closedWithoutMenu: Quoth no puede ver la selección en esta página o marco. Para citarla, activa la opción de menú «Compartir selección» en la configuración de Quoth y haz clic derecho en la selección.
    cut: La cita se ha acortado para que quepa en {network}.
  problem:
    password: Quoth nunca comparte una contraseña. Selecciona otro texto.
    tooLong: La selección es demasiado larga para compartirla. Selecciona {limit} caracteres como máximo.
    closedPage: El navegador no permite extensiones en esta página, así que no hay nada que compartir. Prueba en otra.
    nothing: Esta página no tiene título ni dirección que compartir. Selecciona primero un texto.
    clipboard: El navegador no ha dejado copiar a Quoth. Copia tú el texto de abajo.
    systemDialog: El diálogo de compartir del sistema no se ha abierto aquí. Copia la cita y pégala en la aplicación.
    expired: Quoth ya no tiene esta cita. Selecciona el texto y vuelve a compartirlo.

shareSettings:
  title: Compartir
  description: Qué copia Quoth cuando compartes una selección y dónde te propone publicarla.
  format: Formato
  formatHint: El atajo copia en este formato. Los demás están a un clic.
  template: Tu plantilla
  templateHint: 'Puedes usar: {placeholders}'
  unknownPlaceholders: Quoth no reconoce {placeholders} y lo deja tal cual.
  resetTemplate: Restaurar la plantilla predeterminada
  passageLinks: Enlazar al fragmento
  passageLinksHint: El enlace lleva a las palabras citadas y las resalta.
  menuItem: Mostrar «Compartir selección» en el menú contextual
  menuItemHint: También funciona en los PDF. El navegador agrupa entonces las dos opciones de Quoth en un submenú.
  networks: Redes que se muestran
  mastodonServer: Tu servidor de Mastodon
  mastodonHint: Por ejemplo, mastodon.social
  mastodonInvalid: 'No es un nombre de servidor, así que no se ha guardado. Escríbelo así: mastodon.social'
  sampleQuote: La marea cambia a mediodía y el ferri no espera a nadie.
  sampleTitle: Notas desde el puerto
  sampleAuthor: El capitán del puerto

card:
  title: Imagen de la cita
  theme: Tema
  themes:
    paper: Papel
    clean: Sencillo
    ink: Tinta
    dusk: Ocaso
    marigold: Caléndula
  size: Tamaño
  sizes:
    fit: Ajustar al texto
    preview: Vista previa de enlace
    square: Cuadrado
    story: Historia
  fileType: Tipo de archivo
  fileChoice: '{type}, {size}'
  copy: Copiar imagen
  save: Guardar
  altText: Texto alternativo
  altHint: Describe la imagen para quienes no pueden verla.
  copyAlt: Copiar texto alternativo
  alt: 'Cita: {quote} Fuente: {source}.'
  drawing: Creando la imagen…
  copied: Imagen copiada.
  copiedAlt: Texto alternativo copiado.
  tooLongForSize: La cita es demasiado larga para este tamaño y se corta el final. Elige «Ajustar al texto» o selecciona menos.
  tooLong: La cita es demasiado larga para una imagen y se corta el final. Selecciona menos texto para que se vea entera.
  copyFailed: El navegador no ha dejado a Quoth copiar la imagen. Puedes guardarla.
  copyAltFailed: El navegador no ha dejado copiar a Quoth. Selecciona el texto alternativo y cópialo tú.
  shareFailed: El diálogo de compartir del sistema no se ha abierto. Copia o guarda la imagen.
  drawFailed: 'No se ha podido crear la imagen: {reason}'

voiceHelp:
  windows: Para añadir una voz natural, abre Configuración de Windows › Hora e idioma › Voz › Agregar voces y reinicia el navegador.
  macos: Para añadir una voz natural, abre Ajustes del Sistema › Accesibilidad › Contenido leído (o Lectura y voz) › Voz del sistema.
  chromeos: Para añadir una voz natural, abre Configuración › Accesibilidad › Conversión de texto a voz › Ajustes de voz de conversión de texto a voz.
  android: Para añadir una voz natural, abre Ajustes › Accesibilidad › Salida de texto a voz e instala los datos de voz de tu motor.
  linuxFirefox: Para añadir una voz natural, instala Piper o RHVoice para Speech Dispatcher y reinicia el navegador.
  linuxChromium: Para añadir una voz natural, instala Piper o RHVoice para Speech Dispatcher e inicia el navegador con --enable-speech-dispatcher.

builtinVoice:
  name: Voz integrada
