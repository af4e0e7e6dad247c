# Machine-made translation of en.yml.
saving:
  full: A alteração não foi salva porque o espaço do Quoth no navegador está cheio. Remova algumas pronúncias ou sites nas configurações e tente de novo.
  failed: 'A alteração não foi salva: {reason}'

pages:
  label: Páginas do Quoth
  title: '{page} · Quoth'
  welcome: Boas-vindas
  polyglot: Polyglot
  options: Configurações
  privacy: Privacidade

playing:
  speak: Ler
  stop: Parar
  speaking: Lendo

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

shortcuts:
  none: Não definido
  change: Alterar atalhos
  openPopup: Abrir o painel do Quoth
  text: Altere os atalhos nas configurações do navegador. Se algum não estiver definido, outra extensão pode estar usando as teclas.

popup:
  selection: Texto selecionado
  sentence: Frase sendo lida
  nothingSelected: Selecione um texto na página para ouvir ou compartilhar. Sem seleção, o Quoth lê a página inteira.
  speakPage: Ler página
  readAs: Ler em
  detected: '{languages} (detecção)'
  alwaysOn: Sempre em {site}
  voiceFor: Voz para
  otherLanguages: Outros idiomas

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

welcome:
  title: Ouça tudo o que você selecionar
  lead: O Quoth lê em voz alta, com a melhor voz para cada idioma, ou compartilha como citação com link para o trecho. Sem conta e sem nada para configurar.
  tryTitle: Experimente aqui
  tryText: Três idiomas, um clique. Ou digite o que quiser.
  waysTitle: Em qualquer página, selecione um texto e…
  menuTitle: Clique com o botão direito
  menuText: Escolha “Ler seleção” e acompanhe as palavras na página durante a leitura.
  keysTitle: Use um atalho
  keysText: Ouça o texto ou copie como citação.
  toolbarTitle: Abra o Quoth na barra de ferramentas
  toolbarText: Ouça, compartilhe e ajuste a voz e a velocidade. Fixe o Quoth pelo menu da peça de quebra-cabeça para tê-lo sempre à mão.
  voicesTitle: Vozes para seus idiomas
  voicesText: Esta é a voz de cada idioma do seu navegador neste dispositivo.
  looking: Procurando vozes…
  onlineOffer: A voz on-line {voice} lê bem esse idioma, se você permitir vozes on-line.
  grade:
    good: Voz boa
    basic: Voz básica
    none: Ainda sem voz

options:
  lead: As alterações são salvas na hora.
  sections: Seções
  section:
    voices: Vozes
    reading: Leitura
    pronunciations: Pronúncias
    sharing: Compartilhamento
    sites: Sites
    shortcuts: Atalhos
    backup: Backup
  voicesText: O Quoth usa a melhor voz para cada idioma, a menos que você escolha outra.
  rateHint: Para todos os idiomas sem velocidade própria.
  byLanguage: Voz e velocidade por idioma
  generalRate: Velocidade geral
  resetLanguage: Esquecer a voz e a velocidade para {language}
  anotherLanguage: Outro idioma…
  addLanguage: Adicionar idioma
  remove: Remover {name}
  highlight: Destacar na página
  highlightHint: Algumas vozes só conseguem marcar a frase.
  highlightMode:
    word: Frase e palavra
    sentence: Só a frase
    'off': Nada
  autoScroll: Manter a leitura à vista
  autoScrollHint: A página rola com a leitura, até você rolar por conta própria.
  pauseAfterSentence: Pausar após cada frase
  pauseAfterSentenceHint: Dá tempo para você repetir. Continue quando quiser ouvir a próxima.

pronunciations:
  text: Se uma voz errar uma palavra, escreva-a como deve soar. A página e o destaque mantêm a palavra original.
  word: Palavra
  sayAs: Pronunciar como
  add: Adicionar pronúncia
  listen: Ouvir
  listenTo: Ouvir {word}
  incomplete: Digite a palavra e como pronunciá-la.
  added: Agora o Quoth pronuncia “{word}” como “{sayAs}”.

sites:
  languagesTitle: Sempre ler em um idioma
  noLanguages: Nenhum site ainda. Para adicionar um, acesse o site, abra o Quoth na barra de ferramentas e escolha um idioma na opção “Ler em”.
  languageOf: Idioma de {site}
  accessTitle: Acessos que você concedeu
  noAccess: Nenhum. O Quoth só pede acesso quando você seleciona texto em um frame de outro site.
  everySite: Todos os sites
  withdraw: Revogar o acesso a {site}

backup:
  text: Guarde suas configurações em um arquivo ou leve-as para outro navegador. A importação substitui as configurações atuais.
  export: Exportar configurações
  import: Importar configurações
  imported: As configurações foram importadas.
  importedWithout: 'As configurações foram importadas, exceto estes itens que o Quoth não reconhece: {names}'
  undo: Desfazer importação
  undone: Suas configurações anteriores estão de volta.
  unchanged: Suas configurações não mudaram.
  unreadable: O navegador não conseguiu ler o arquivo. Confira se ele ainda existe e escolha-o de novo.
  empty: O arquivo está vazio. Escolha um criado com “Exportar configurações”.
  tooLarge: O arquivo tem mais de {size}, grande demais para configurações. Escolha um criado com “Exportar configurações”.
  encoding: O texto do arquivo está corrompido ou em uma codificação que o Quoth não lê. Salve-o como UTF-8 e tente de novo.
  notSettings: Esse não é um arquivo de configurações do Quoth. Escolha um criado com “Exportar configurações”.
  broken: O arquivo está incompleto ou não é um JSON válido. Corrija-o ou exporte as configurações de novo.
  brokenAt: O arquivo está incompleto ou não é um JSON válido (linha {line}). Corrija-o ou exporte as configurações de novo.
  newer: O arquivo é de uma versão mais recente do Quoth. Atualize o Quoth e tente de novo.
  badValue: No arquivo, “{name}” não pode ser {value}. Corrija ou remova o item e tente de novo.
  noValue: Falta “{name}” no arquivo. Adicione o item ou exporte as configurações de novo.

siteAccess:
  title: Acesso a sites
  question: Permitir que o Quoth leia seleções em {site}?
  why: O texto selecionado está em um frame deste outro site. Com acesso, os atalhos funcionam nele e o Quoth pode destacar o que lê. Sem acesso, você ainda pode ouvir o texto com “Ler seleção” no menu de contexto.
  promise: O navegador vai dizer que o Quoth pode ler e alterar seus dados nesse site. O Quoth só entra nele quando você pede para ler ou compartilhar, e você pode revogar o acesso nas configurações.
  allow: Permitir acesso
  notNow: Agora não
  close: Fechar esta guia
  granted: O Quoth tem acesso a {site}. Volte à página e peça para ler a seleção de novo.
  refused: O Quoth não tem acesso a {site}. Você ainda pode usar o menu de contexto lá.
  badOrigin: Este endereço não indica nenhum site ao qual o Quoth possa pedir acesso. Feche esta guia e ouça a seleção de novo pelo menu de contexto.

privacy:
  lead: O que você lê é assunto seu.
  promisesTitle: Como o Quoth funciona
  offlineTitle: Sem conta, sem servidor
  offlineText: O Quoth não faz solicitações de rede e não tem análise de uso nem publicidade.
  askedTitle: Só quando você pede
  askedText: O Quoth só entra em uma página quando você usa o item de menu, um atalho ou o botão dele na barra de ferramentas.
  localTitle: Tudo fica neste dispositivo
  localText: As configurações ficam neste navegador. O Quoth não guarda histórico do que você ouve ou compartilha.
  leavesTitle: Quando o texto sai do seu dispositivo
  leavesText: Só quando você decide. Uma voz on-line envia o texto ao fornecedor e só é usada se você a escolher ou permitir vozes on-line. Uma citação só vai para uma rede ou um app quando você a compartilha lá.
  permissionsTitle: Permissões
  permission:
    activeTab: Permite que o Quoth veja a guia atual quando você o aciona nela.
    scripting: Lê sua seleção e mostra o destaque, o player e o painel de compartilhamento.
    contextMenus: Adiciona “Ler seleção” ao menu de contexto.
    storage: Guarda suas configurações e, durante uma leitura, o ponto em que você está.
    clipboardWrite: Copia uma citação quando você a compartilha. O Quoth não pode ler sua área de transferência.
    tts: Fala com as vozes do seu sistema e do navegador.
    offscreen: Reproduz a voz integrada e copia quando a página não consegue.
  siteAccessName: Acesso a sites
  siteAccess: Opcional e solicitado para um site de cada vez, para ler uma seleção em um frame desse site.
  licencesTitle: Licenças
  licencesText: O Quoth {version} tem código aberto e usa software, fontes e dados linguísticos abertos.
  licencesLink: Ler as licenças de terceiros

manifest:
  name: 'Quoth: ouça e compartilhe qualquer texto'
  description: Ouça o texto selecionado na melhor voz de cada idioma ou compartilhe como citação com link para o trecho. Privado e off-line.
  speakCommand: Ler a seleção ou parar
  pauseCommand: Pausar ou continuar
  shareCommand: Compartilhar a seleção

locale:
  tag: pt-BR
  direction: ltr

notice:
  dismiss: Dispensar
  unexpected: 'Algo deu errado no Quoth: {reason}'
  nothingToPause: Nada está sendo lido. Selecione um texto e use o atalho de leitura.

menu:
  speak: Ler seleção
  stop: Parar leitura

refusal:
  noWords: Não há palavras aqui, só espaços ou pontuação. Selecione um texto e tente de novo.
  noText: Não há nada selecionado, e esta página não tem texto para ler. Selecione um texto e tente de novo.
  tooLong: O texto é longo demais. O Quoth lê até {limit} caracteres por vez, então selecione uma parte.
  password: O Quoth nunca lê um campo de senha em voz alta. Selecione outro texto.
  pdf: Em um PDF, selecione um texto, clique com o botão direito e escolha “Ler seleção”.
  closedPage: O navegador não permite extensões nesta página. Selecione um texto, clique com o botão direito e escolha “Ler seleção”.
  foreignFrame: Esta parte da página vem de outro site. Clique na seleção com o botão direito e escolha “Ler seleção”.
  allowSite: Permitir o Quoth em {site}…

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

share:
  menuItem: Compartilhar seleção
  button: Compartilhar
  sheetLabel: Compartilhar esta citação
  close: Fechar
  preview: Prévia
  copyAs: Copiar como
  systemDialog: Compartilhar com um app…
  picture: Imagem
  makePicture: Criar uma imagem da citação
  networks: Publicar em
  postTo: Publicar no {network}
  setUpMastodon: Mastodon (informe seu servidor nas configurações)
  linkOnlyNetworks: '{networks}: cole a citação, que o Quoth copia para você.'
  copyByHand: Texto para copiar
  copyPageTitle: Copiar a citação
  format:
    text: Texto
    markdown: Markdown
    link: Link
    template: Modelo
  copied:
    text: Citação copiada com título e link.
    markdown: Citação copiada como Markdown.
    link: Link copiado.
    template: Citação copiada no seu modelo.
    page: Título e link da página copiados.
    quoteOnly: Citação copiada. Esta página não tem endereço para compartilhar.
    forNetwork: Citação copiada. O {network} só aceita o link, então cole a citação na sua publicação.
  remark:
    nothingSelected: Nada foi selecionado.
    noPassageLink: Não foi possível criar um link para este trecho, então o link abre o início da página.
    closedWithText: O Quoth não consegue ver esta página ou frame, então a citação fica em texto simples e o link abre o início da página.
    closedWithoutText: O Quoth não consegue ver a seleção nesta página ou frame. Para citá-la, clique nela com o botão direito e escolha “Compartilhar seleção”.
    closedWithoutMenu: O Quoth não consegue ver a seleção nesta página ou frame. Para citá-la, ative o item de menu “Compartilhar seleção” nas configurações do Quoth e clique na seleção com o botão direito.
    cut: A citação foi encurtada para caber no {network}.
  problem:
    password: O Quoth nunca compartilha senhas. Selecione outro texto.
    tooLong: A seleção é longa demais para compartilhar. Selecione no máximo {limit} caracteres.
    closedPage: O navegador não permite extensões nesta página, então não há nada para compartilhar. Tente outra página.
    nothing: Esta página não tem título nem endereço para compartilhar. Selecione um texto primeiro.
    clipboard: O navegador não deixou o Quoth copiar. Copie o texto abaixo manualmente.
    systemDialog: A janela de compartilhamento do sistema não abriu aqui. Copie a citação e cole no app.
    expired: O Quoth não tem mais esta citação. Selecione o texto e compartilhe de novo.

shareSettings:
  title: Compartilhamento
  description: O que o Quoth copia quando você compartilha uma seleção e onde ele sugere publicá-la.
  format: Formato
  formatHint: O atalho copia neste formato. Os outros ficam a um clique.
  template: Seu modelo
  templateHint: 'Você pode usar: {placeholders}'
  unknownPlaceholders: O Quoth não reconhece {placeholders} e deixa como está.
  resetTemplate: Restaurar o modelo padrão
  passageLinks: Link para o trecho
  passageLinksHint: O link leva às palavras citadas e as destaca.
  menuItem: Mostrar “Compartilhar seleção” no menu de contexto
  menuItemHint: Também funciona em PDFs. O navegador passa a agrupar os dois itens do Quoth em um submenu.
  networks: Redes sugeridas
  mastodonServer: Seu servidor do Mastodon
  mastodonHint: Por exemplo, mastodon.social
  mastodonInvalid: 'Isso não é um nome de servidor, então não foi salvo. Digite assim: mastodon.social'
  sampleQuote: A maré vira ao meio-dia, e a balsa não espera por ninguém.
  sampleTitle: Notas do porto
  sampleAuthor: O capitão do porto

card:
  title: Imagem da citação
  theme: Tema
  themes:
    paper: Papel
    clean: Simples
    ink: Tinta
    dusk: Crepúsculo
    marigold: Calêndula
  size: Tamanho
  sizes:
    fit: Ajustar ao texto
    preview: Prévia de link
    square: Quadrado
    story: Story
  fileType: Tipo de arquivo
  fileChoice: '{type}, {size}'
  copy: Copiar imagem
  save: Salvar
  altText: Texto alternativo
  altHint: Descreve a imagem para quem não pode vê-la.
  copyAlt: Copiar texto alternativo
  alt: 'Citação: {quote} Fonte: {source}.'
  drawing: Criando a imagem…
  copied: Imagem copiada.
  copiedAlt: Texto alternativo copiado.
  tooLongForSize: A citação é longa demais para este tamanho, e o final foi cortado. Escolha “Ajustar ao texto” ou selecione menos.
  tooLong: A citação é longa demais para uma imagem, e o final foi cortado. Selecione menos texto para mostrar tudo.
  copyFailed: O navegador não deixou o Quoth copiar a imagem. Você pode salvá-la.
  copyAltFailed: O navegador não deixou o Quoth copiar. Selecione o texto alternativo e copie manualmente.
  shareFailed: A janela de compartilhamento do sistema não abriu. Copie ou salve a imagem.
  drawFailed: 'Não foi possível criar a imagem: {reason}'

voiceHelp:
  windows: Para adicionar uma voz natural, abra Configurações do Windows › Hora e idioma › Fala › Adicionar vozes e reinicie o navegador.
  macos: Para adicionar uma voz natural, abra Ajustes do Sistema › Acessibilidade › Conteúdo Falado (ou Leitura e Fala) › Voz do sistema.
  chromeos: Para adicionar uma voz natural, abra Configurações › Acessibilidade › Conversão de texto em voz › Configurações da conversão de texto em voz.
  android: Para adicionar uma voz natural, abra Configurações › Acessibilidade › Saída de conversão de texto em voz e instale os dados de voz do seu mecanismo.
  linuxFirefox: Para adicionar uma voz natural, instale o Piper ou o RHVoice para o Speech Dispatcher e reinicie o navegador.
  linuxChromium: Para adicionar uma voz natural, instale o Piper ou o RHVoice para o Speech Dispatcher e inicie o navegador com --enable-speech-dispatcher.

builtinVoice:
  name: Voz integrada
