# Machine-made translation of en.yml.
playing:
  speak: Ler
  stop: Parar
  speaking: Lendo

polyglot:
  lead: Digite ou cole um texto em qualquer idioma e ouça a leitura.
  text: Texto para ler
  placeholder: Digite ou cole algo aqui…
  empty: Ainda não há nada para ler. Digite ou cole um texto primeiro.
  detect: Detectar automaticamente
  showAll: Mostrar tudo
  keepVoice: Sempre usar esta voz para {language}
  noVoices: Este navegador não tem vozes, então o Quoth ainda não pode falar.
  noVoiceFor: Não há voz para {language} neste dispositivo.
  onlyOnline: Só uma voz on-line fala {language}, e ela envia o texto ao fornecedor. Para usá-la, escolha-a no menu de vozes.

player:
  label: Player do Quoth
  pause: Pausar
  resume: Continuar
  previous: Frase anterior
  next: Próxima frase
  repeat: Repetir a frase
  slower: Repetir mais devagar
  rate: Velocidade
  rateDown: Mais devagar
  rateUp: Mais rápido
  progress: Progresso
  timeLeft: Mais {time}
  showPlace: Voltar à leitura
  close: Parar e fechar
  paused: Em pausa
  lost: O Quoth não conseguiu fazer isso. Recarregue a página e tente de novo.
