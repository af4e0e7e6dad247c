# Machine-made translation of en.yml.
sound:
  voiceGone: Sus archivos ya no están en este dispositivo. Hay que volver a obtener la voz.
  outOfMemory: El dispositivo no tiene suficiente memoria libre para ella.
  failed: 'No se pudo ejecutar ({reason}).'
