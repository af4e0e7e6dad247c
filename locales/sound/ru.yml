# Machine-made translation of en.yml.
sound:
  voiceGone: Его файлов больше нет на этом устройстве. Загрузите голос заново.
  outOfMemory: На устройстве для него недостаточно свободной памяти.
  failed: 'Его не удалось запустить ({reason}).'
