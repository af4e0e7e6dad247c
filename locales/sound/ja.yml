# Machine-made translation of en.yml.
sound:
  voiceGone: ファイルがこのデバイスにありません。音声をもう一度入手してください。
  outOfMemory: デバイスの空きメモリが足りません。
  failed: '実行できませんでした（{reason}）。'
