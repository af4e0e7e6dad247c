# Machine-made translation of en.yml.
playing:
  speak: 朗读
  stop: 停止
  speaking: 朗读中

polyglot:
  lead: 输入或粘贴任何语言的文字，听听怎么读。
  text: 要朗读的文字
  placeholder: 在此输入或粘贴文字…
  empty: 还没有可朗读的内容。请先输入或粘贴文字。
  detect: 自动检测
  showAll: 全部显示
  keepVoice: 始终用此语音朗读{language}
  noVoices: 此浏览器没有语音，Quoth 暂时无法朗读。
  noVoiceFor: 此设备上没有{language}的语音。
  onlyOnline: 只有在线语音能朗读{language}，它会将文字发送给其提供方。如需使用，请在语音菜单中选择。

player:
  label: Quoth 播放器
  pause: 暂停
  resume: 继续
  previous: 上一句
  next: 下一句
  repeat: 重读本句
  slower: 慢速重读
  rate: 语速
  rateDown: 减慢
  rateUp: 加快
  progress: 进度
  timeLeft: 剩余 {time}
  showPlace: 回到朗读位置
  close: 停止并关闭
  paused: 已暂停
  lost: Quoth 未能完成此操作。请重新加载网页后重试。
