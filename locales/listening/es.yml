# Machine-made translation of en.yml.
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
