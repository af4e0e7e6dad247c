# Machine-made translation of en.yml.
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

voiceHelp:
  windows: Para añadir una voz natural, abre Configuración de Windows › Hora e idioma › Voz › Agregar voces y reinicia el navegador.
  macos: Para añadir una voz natural, abre Ajustes del Sistema › Accesibilidad › Contenido leído (o Lectura y voz) › Voz del sistema.
  chromeos: Para añadir una voz natural, abre Configuración › Accesibilidad › Conversión de texto a voz › Ajustes de voz de conversión de texto a voz.
  android: Para añadir una voz natural, abre Ajustes › Accesibilidad › Salida de texto a voz e instala los datos de voz de tu motor.
  linuxFirefox: Para añadir una voz natural, instala Piper o RHVoice para Speech Dispatcher y reinicia el navegador.
  linuxChromium: Para añadir una voz natural, instala Piper o RHVoice para Speech Dispatcher e inicia el navegador con --enable-speech-dispatcher.

builtinVoice:
  name: Voz integrada
