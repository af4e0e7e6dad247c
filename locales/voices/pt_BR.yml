# Machine-made translation of en.yml.
voiceMenu:
  language: Idioma
  voice: Voz
  voiceFor: Voz para {language}
  rateFor: Velocidade para {language}
  preview: Ouvir a voz para {language}
  automatic: Automática
  automaticEach: 'Automática: por idioma'
  automaticOnline: Só há uma voz on-line disponível
  automaticPick: 'Automática: {voice}'
  automaticNone: Sem voz para {language}
  missing: '{voice} · indisponível agora'
  more: Vozes de outros idiomas…
  premium: premium
  online: on-line
  local: local
  allowOnline: Permitir vozes on-line
  allowOnlineHint: Elas podem soar mais naturais, mas enviam o texto ao fornecedor. Com esta opção desativada, uma voz on-line só é usada se você a escolher.

advice:
  noVoice: Não há voz para {language} neste dispositivo, então o Quoth pula esse texto.
  onlyOnline: A única voz para {language} é on-line e envia o texto ao fornecedor. O Quoth pula esse texto até você permitir essa voz.
  betterOnline: Há uma voz on-line muito melhor para {language}. Ela envia o texto ao fornecedor.
  orOnline: Ou use a voz on-line do navegador, que envia o texto ao fornecedor.
  useOnline: Usar {voice}
  builtin: A voz integrada do Quoth está lendo em {language} porque este dispositivo não tem outra melhor.
  voiceHelp: Mostrar minhas vozes
  relative: Não há voz para {language} neste dispositivo, então a leitura usa uma voz para {relative}.
  chosenMissing: Sua voz para {language} está indisponível agora, então {voice} lê no lugar dela. Sua escolha continua salva.
  replaced: A voz {voice} não está funcionando, então {replacement} assumiu a leitura.
  failed: A voz {voice} não está funcionando, e não há outra para {language}. Verifique o som e a conexão e tente de novo.
  previewFailed: A voz {voice} não está funcionando. Verifique o som e a conexão ou escolha outra.
  frameAccess: Este texto vem de outro site, então o Quoth só pode destacá-lo ou acessá-lo por atalho se você permitir esse site.

voiceHelp:
  windows: Para adicionar uma voz natural, abra Configurações do Windows › Hora e idioma › Fala › Adicionar vozes e reinicie o navegador.
  macos: Para adicionar uma voz natural, abra Ajustes do Sistema › Acessibilidade › Conteúdo Falado (ou Leitura e Fala) › Voz do sistema.
  chromeos: Para adicionar uma voz natural, abra Configurações › Acessibilidade › Conversão de texto em voz › Configurações da conversão de texto em voz.
  android: Para adicionar uma voz natural, abra Configurações › Acessibilidade › Saída de conversão de texto em voz e instale os dados de voz do seu mecanismo.
  linuxFirefox: Para adicionar uma voz natural, instale o Piper ou o RHVoice para o Speech Dispatcher e reinicie o navegador.
  linuxChromium: Para adicionar uma voz natural, instale o Piper ou o RHVoice para o Speech Dispatcher e inicie o navegador com --enable-speech-dispatcher.

builtinVoice:
  name: Voz integrada
