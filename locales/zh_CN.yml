# Machine-made translation of en.yml.
saving:
  full: 浏览器分配给 Quoth 的存储空间已满，更改未能保存。请在设置中移除一些读音或网站，然后重试。
  failed: 更改未能保存：{reason}

pages:
  label: Quoth 页面
  title: '{page} · Quoth'
  welcome: 欢迎
  polyglot: Polyglot
  options: 设置
  privacy: 隐私

playing:
  speak: 朗读
  stop: 停止
  speaking: 朗读中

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

shortcuts:
  none: 未设置
  change: 更改快捷键
  openPopup: 打开 Quoth 工具栏面板
  text: 快捷键需在浏览器的设置中更改。如果某项未设置，可能是按键已被其他扩展程序占用。

popup:
  selection: 所选文字
  sentence: 正在朗读的句子
  nothingSelected: 在网页上选中文字，即可朗读或分享。未选中文字时，Quoth 会朗读整个网页。
  speakPage: 朗读网页
  readAs: 朗读语言
  detected: '{languages}（自动检测）'
  alwaysOn: 在 {site} 上始终使用
  voiceFor: 语音用于
  otherLanguages: 其他语言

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

welcome:
  title: 选中什么，就听什么
  lead: Quoth 会用每种语言最合适的语音朗读所选文字，也能将其作为引文分享，并附上直达原文的链接。无需账号，也无需设置。
  tryTitle: 在这里试试
  tryText: 三种语言，一点即听。也可以自己输入一段。
  waysTitle: 在任意网页上选中文字，然后…
  menuTitle: 点击右键
  menuText: 选择“朗读所选文字”，边听边看网页上读到的字词。
  keysTitle: 按下快捷键
  keysText: 朗读，或复制为引文。
  toolbarTitle: 在工具栏中打开 Quoth
  toolbarText: 朗读、分享，调整语音和语速。在拼图图标的菜单中固定 Quoth，随时都能找到。
  voicesTitle: 您所用语言的语音
  voicesText: 在此设备上，浏览器的各个语言将使用以下语音。
  looking: 正在查找语音…
  onlineOffer: 如果允许使用在线语音，{voice} 可以读得很好。
  grade:
    good: 语音良好
    basic: 基础语音
    none: 暂无语音

options:
  lead: 更改会即时保存。
  sections: 设置分类
  section:
    voices: 语音
    reading: 朗读
    pronunciations: 读音
    sharing: 分享
    sites: 网站
    shortcuts: 快捷键
    backup: 备份
  voicesText: 如果您未指定，Quoth 会为每种语言挑选最合适的语音。
  rateHint: 适用于所有未单独设置语速的语言。
  byLanguage: 各语言的语音和语速
  generalRate: 通用语速
  resetLanguage: 重置{language}的语音和语速
  anotherLanguage: 其他语言…
  addLanguage: 添加语言
  remove: 移除 {name}
  highlight: 在网页上高亮
  highlightHint: 部分语音只能高亮整句。
  highlightMode:
    word: 句子和字词
    sentence: 仅句子
    'off': 不高亮
  autoScroll: 跟随朗读位置
  autoScrollHint: 网页会随朗读滚动，直到您手动滚动为止。
  pauseAfterSentence: 每句读完后暂停
  pauseAfterSentenceHint: 留出时间让您跟读。准备好后，再继续下一句。

pronunciations:
  text: 如果某个词读错了，请按正确的读法写出来。网页和高亮中仍显示原词。
  word: 字词
  sayAs: 读作
  add: 添加读音
  listen: 试听
  listenTo: 试听“{word}”
  incomplete: 请同时填写字词和读法。
  added: Quoth 现在会把“{word}”读作“{sayAs}”。

sites:
  languagesTitle: 始终用同一种语言朗读
  noLanguages: 还没有网站。如需添加，请在该网站上从工具栏打开 Quoth，并在“朗读语言”中选择一种语言。
  languageOf: '{site} 的语言'
  accessTitle: 您已授予的访问权限
  noAccess: 暂无。只有当您在属于其他网站的框架中选中文字时，Quoth 才会请求权限。
  everySite: 所有网站
  withdraw: 撤销对 {site} 的访问权限

backup:
  text: 将设置保存为文件，或迁移到其他浏览器。导入会替换现有设置。
  export: 导出设置
  import: 导入设置
  imported: 已导入设置。
  importedWithout: 已导入设置，但不包括 Quoth 无法识别的以下项目：{names}
  undo: 撤销导入
  undone: 已恢复之前的设置。
  unchanged: 您的设置没有变化。
  unreadable: 浏览器无法读取该文件。请确认文件仍然存在，然后重新选择。
  empty: 该文件是空的。请选择通过“导出设置”生成的文件。
  tooLarge: 该文件超过 {size}，作为设置文件过大。请选择通过“导出设置”生成的文件。
  encoding: 该文件的文本已损坏，或使用了 Quoth 无法读取的编码。请保存为 UTF-8 后重试。
  notSettings: 这不是 Quoth 的设置文件。请选择通过“导出设置”生成的文件。
  broken: 该文件不完整或不是有效的 JSON。请修复文件，或重新导出设置。
  brokenAt: 该文件不完整或不是有效的 JSON（第 {line} 行）。请修复文件，或重新导出设置。
  newer: 该文件来自更新版本的 Quoth。请更新 Quoth 后重试。
  badValue: 该文件中的“{name}”不能为 {value}。请修改或移除后重试。
  noValue: 该文件缺少“{name}”。请补上，或重新导出设置。

siteAccess:
  title: 网站访问权限
  question: 允许 Quoth 读取 {site} 上的所选文字吗？
  why: 您选中的文字位于这个外部网站的框架中。允许访问后，快捷键可在其中使用，Quoth 也能边读边高亮。即使不允许，仍可通过右键菜单中的“朗读所选文字”来朗读。
  promise: 浏览器会提示 Quoth 可以读取和更改您在该网站上的数据。Quoth 只在您要求朗读或分享时才会访问，您也可以在设置中撤销权限。
  allow: 允许访问
  notNow: 暂不
  close: 关闭此标签页
  granted: Quoth 已可访问 {site}。请返回网页，重新朗读所选文字。
  refused: Quoth 无权访问 {site}。您仍可在那里使用右键菜单。
  badOrigin: 此地址中没有 Quoth 可请求访问的网站。请关闭此标签页，通过右键菜单重新朗读所选文字。

privacy:
  lead: 读什么，是您自己的事。
  promisesTitle: Quoth 如何工作
  offlineTitle: 没有账号，没有服务器
  offlineText: Quoth 不发出任何网络请求，也没有数据统计或广告。
  askedTitle: 只在您需要时运行
  askedText: 在您使用菜单项、快捷键或工具栏按钮之前，Quoth 不会进入网页。
  localTitle: 只保存在此设备上
  localText: 设置只保存在此浏览器中。Quoth 不会记录您听过或分享过的内容。
  leavesTitle: 文字何时会离开您的设备
  leavesText: 完全由您决定。在线语音会将文字发送给其提供方，只有您选定它或允许使用在线语音时才会启用。引文也只有在您分享时，才会发送到相应的社交平台或应用。
  permissionsTitle: 权限
  permission:
    activeTab: 当您在某个标签页中使用 Quoth 时，允许它查看该标签页。
    scripting: 读取所选文字，并显示高亮、播放器和分享面板。
    contextMenus: 在右键菜单中添加“朗读所选文字”。
    storage: 保存您的设置，并在朗读期间记住位置。
    clipboardWrite: 分享时复制引文。Quoth 无法读取您的剪贴板。
    tts: 使用系统和浏览器的语音朗读。
    offscreen: 播放内置语音，并在网页无法复制时代为复制。
  siteAccessName: 网站访问权限
  siteAccess: 可选，每次只为一个网站请求，用于读取该网站框架中的所选文字。
  licencesTitle: 许可
  licencesText: Quoth {version} 是开源软件，基于开放的软件、字体和语言数据构建。
  licencesLink: 查看第三方许可

manifest:
  name: Quoth：朗读和分享所选文字
  description: 用每种语言最合适的语音朗读所选文字，或将其作为引文分享，附上直达原文的链接。保护隐私，离线可用。
  speakCommand: 朗读所选文字或停止朗读
  pauseCommand: 暂停或继续
  shareCommand: 分享所选文字

locale:
  tag: zh-CN
  direction: ltr

notice:
  dismiss: 关闭
  unexpected: Quoth 出了点问题：{reason}
  nothingToPause: 当前没有在朗读。请选中文字，然后按朗读快捷键。

menu:
  speak: 朗读所选文字
  stop: 停止朗读

refusal:
  noWords: 这里只有空格或标点，没有字词。请选中文字后重试。
  noText: 未选中任何内容，此网页也没有可朗读的文字。请选中文字后重试。
  tooLong: 文字太长了。Quoth 一次最多朗读 {limit} 个字符，请只选中一部分。
  password: Quoth 绝不会朗读密码框的内容。请选择其他文字。
  pdf: 在 PDF 中，请选中文字，点击右键并选择“朗读所选文字”。
  closedPage: 浏览器不允许扩展程序访问此网页。请选中文字，点击右键并选择“朗读所选文字”。
  foreignFrame: 网页的这一部分来自其他网站。请右键点击所选文字，并选择“朗读所选文字”。
  allowSite: 允许 Quoth 访问 {site}…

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

share:
  menuItem: 分享所选文字
  button: 分享
  sheetLabel: 分享这段引文
  close: 关闭
  preview: 预览
  copyAs: 复制为
  systemDialog: 通过应用分享…
  picture: 图片
  makePicture: 将引文生成图片
  networks: 发布到
  postTo: 发布到 {network}
  setUpMastodon: Mastodon（请在设置中填写服务器）
  linkOnlyNetworks: '{networks}：Quoth 会复制引文，请自行粘贴。'
  copyByHand: 要复制的文字
  copyPageTitle: 复制引文
  format:
    text: 文本
    markdown: Markdown
    link: 链接
    template: 模板
  copied:
    text: 已复制引文及其标题和链接。
    markdown: 已将引文复制为 Markdown。
    link: 已复制链接。
    template: 已按您的模板复制引文。
    page: 已复制网页的标题和链接。
    quoteOnly: 已复制引文。此网页没有可分享的网址。
    forNetwork: 已复制引文。{network} 只接收链接，请将引文粘贴到帖子中。
  remark:
    nothingSelected: 未选中任何内容。
    noPassageLink: 无法生成直达这段文字的链接，链接将打开网页顶部。
    closedWithText: Quoth 无法查看此网页或框架的内容，因此引文为纯文本，链接将打开网页顶部。
    closedWithoutText: Quoth 看不到此网页或框架中的所选文字。如需引用，请右键点击文字并选择“分享所选文字”。
    closedWithoutMenu: Quoth 看不到此网页或框架中的所选文字。如需引用，请在 Quoth 设置中开启“分享所选文字”菜单项，然后右键点击文字。
    cut: 引文已缩短，以符合 {network} 的长度限制。
  problem:
    password: Quoth 绝不会分享密码。请选择其他文字。
    tooLong: 所选文字太长，无法分享。最多可选 {limit} 个字符。
    closedPage: 浏览器不允许扩展程序访问此网页，因此没有可分享的内容。请换个网页试试。
    nothing: 此网页没有可分享的标题或网址。请先选中文字。
    clipboard: 浏览器未允许 Quoth 复制。请手动复制下方文字。
    systemDialog: 无法在此打开系统分享对话框。请复制后粘贴到应用中。
    expired: Quoth 已不再保留这段引文。请选中文字后重新分享。

shareSettings:
  title: 分享
  description: 设置分享所选文字时复制的内容，以及可发布到的平台。
  format: 格式
  formatHint: 快捷键会按此格式复制。其他格式点一下即可使用。
  template: 您的模板
  templateHint: 可以使用：{placeholders}
  unknownPlaceholders: Quoth 无法识别 {placeholders}，将保留原样。
  resetTemplate: 恢复默认模板
  passageLinks: 链接直达原文
  passageLinksHint: 打开链接后，会滚动到引用的文字并将其高亮。
  menuItem: 在右键菜单中显示“分享所选文字”
  menuItemHint: 在 PDF 中也可使用。开启后，浏览器会将 Quoth 的两个菜单项收进子菜单。
  networks: 显示的社交平台
  mastodonServer: 您的 Mastodon 服务器
  mastodonHint: 例如 mastodon.social
  mastodonInvalid: 这不是服务器名称，因此未保存。请按此格式输入：mastodon.social
  sampleQuote: 潮水正午转向，渡船从不等人。
  sampleTitle: 港口手记
  sampleAuthor: 港务长

card:
  title: 引文图片
  theme: 主题
  themes:
    paper: 纸笺
    clean: 简洁
    ink: 墨色
    dusk: 暮色
    marigold: 金盏
  size: 尺寸
  sizes:
    fit: 适应文字
    preview: 链接预览
    square: 正方形
    story: 竖屏故事
  fileType: 文件类型
  fileChoice: '{type}，{size}'
  copy: 复制图片
  save: 保存
  altText: 替代文本
  altHint: 为看不到图片的人描述图片内容。
  copyAlt: 复制替代文本
  alt: 引文：{quote} 出自 {source}。
  drawing: 正在生成图片…
  copied: 已复制图片。
  copiedAlt: 已复制替代文本。
  tooLongForSize: 引文太长，此尺寸放不下，结尾已截去。请选择“适应文字”，或少选一些文字。
  tooLong: 引文太长，图片放不下，结尾已截去。少选一些文字即可完整显示。
  copyFailed: 浏览器未允许 Quoth 复制图片。请改为保存。
  copyAltFailed: 浏览器未允许 Quoth 复制。请选中替代文本并手动复制。
  shareFailed: 无法打开系统分享对话框。请改为复制或保存图片。
  drawFailed: 无法生成图片：{reason}

voiceHelp:
  windows: 要添加自然的语音，请打开 Windows“设置 › 时间和语言 › 语音 › 添加语音”，然后重启浏览器。
  macos: 要添加自然的语音，请打开“系统设置 › 辅助功能 › 朗读内容（或阅读与朗读） › 系统声音”。
  chromeos: 要添加自然的语音，请打开“设置 › 无障碍 › 文字转语音 › 文字转语音的语音设置”。
  android: 要添加自然的语音，请打开“设置 › 无障碍 › 文字转语音输出”，并为所用引擎安装语音数据。
  linuxFirefox: 要添加自然的语音，请为 Speech Dispatcher 安装 Piper 或 RHVoice，然后重启浏览器。
  linuxChromium: 要添加自然的语音，请为 Speech Dispatcher 安装 Piper 或 RHVoice，然后使用 --enable-speech-dispatcher 参数启动浏览器。

builtinVoice:
  name: 内置语音
