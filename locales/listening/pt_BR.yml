# Machine-made translation of en.yml.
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
