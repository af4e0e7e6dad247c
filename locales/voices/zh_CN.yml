# Machine-made translation of en.yml.
voiceMenu:
  language: 语言
  voice: 语音
  voiceFor: '{language}的语音'
  rateFor: '{language}的语速'
  preview: 试听{language}的语音
  automatic: 自动
  automaticEach: 自动：按语言选择
  automaticOnline: 仅有在线语音可用
  automaticPick: 自动：{voice}
  automaticNone: 没有{language}的语音
  missing: '{voice} · 暂不可用'
  more: 其他语言的语音…
  premium: 优质
  online: 在线
  local: 本地
  allowOnline: 允许使用在线语音
  allowOnlineHint: 在线语音可能更自然，但会将文字发送给其提供方。关闭后，只会使用您亲自选定的在线语音。

advice:
  noVoice: 此设备上没有{language}的语音，Quoth 会跳过这部分文字。
  onlyOnline: '{language}只有在线语音可用，它会将文字发送给其提供方。在您允许之前，Quoth 会跳过这部分文字。'
  betterOnline: '{language}有效果好得多的在线语音可用，它会将文字发送给其提供方。'
  orOnline: 也可以使用浏览器的在线语音，它会将文字发送给其提供方。
  useOnline: 使用 {voice}
  builtin: 此设备上没有更好的语音，Quoth 正在用内置语音朗读{language}。
  voiceHelp: 查看我的语音
  relative: 此设备上没有{language}的语音，已改用{relative}的语音朗读。
  chosenMissing: 您为{language}选择的语音暂不可用，已改用 {voice} 朗读。您的选择仍会保留。
  replaced: 语音 {voice} 无法使用，已改用 {replacement}。
  failed: 语音 {voice} 无法使用，{language}也没有其他语音。请检查声音和网络连接，然后重试。
  previewFailed: 语音 {voice} 无法使用。请检查声音和网络连接，或选择其他语音。
  frameAccess: 这段文字来自其他网站。允许访问该网站后，Quoth 才能高亮它或通过快捷键读取它。

voiceHelp:
  windows: 要添加自然的语音，请打开 Windows“设置 › 时间和语言 › 语音 › 添加语音”，然后重启浏览器。
  macos: 要添加自然的语音，请打开“系统设置 › 辅助功能 › 朗读内容（或阅读与朗读） › 系统声音”。
  chromeos: 要添加自然的语音，请打开“设置 › 无障碍 › 文字转语音 › 文字转语音的语音设置”。
  android: 要添加自然的语音，请打开“设置 › 无障碍 › 文字转语音输出”，并为所用引擎安装语音数据。
  linuxFirefox: 要添加自然的语音，请为 Speech Dispatcher 安装 Piper 或 RHVoice，然后重启浏览器。
  linuxChromium: 要添加自然的语音，请为 Speech Dispatcher 安装 Piper 或 RHVoice，然后使用 --enable-speech-dispatcher 参数启动浏览器。

builtinVoice:
  name: 内置语音
