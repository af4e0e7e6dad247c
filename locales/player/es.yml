# Machine-made translation of en.yml.
playing:
  speak: Leer
  stop: Detener
  speaking: Leyendo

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
