# Machine-made translation of en.yml.
sound:
  voiceGone: 它的文件已不在此设备上。请重新获取该语音。
  outOfMemory: 设备的可用内存不足。
  failed: '无法运行（{reason}）。'
