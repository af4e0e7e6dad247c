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
