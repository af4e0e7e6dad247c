# Machine-made translation of en.yml.
sound:
  voiceGone: Ses fichiers ne sont plus sur cet appareil. Téléchargez de nouveau la voix.
  outOfMemory: L’appareil n’a pas assez de mémoire libre pour elle.
  failed: 'Elle n’a pas pu être exécutée ({reason}).'
