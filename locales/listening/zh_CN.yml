# Machine-made translation of en.yml.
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
