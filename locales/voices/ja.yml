# Machine-made translation of en.yml.
voiceMenu:
  language: 言語
  voice: 音声
  voiceFor: '{language}の音声'
  rateFor: '{language}の速度'
  preview: '{language}の音声を試聴'
  automatic: 自動
  automaticEach: 自動：言語ごと
  automaticOnline: オンライン音声のみ利用できます
  automaticPick: 自動：{voice}
  automaticNone: '{language}の音声なし'
  missing: '{voice} · 現在利用できません'
  more: ほかの言語の音声…
  premium: プレミアム
  online: オンライン
  local: ローカル
  allowOnline: オンライン音声を許可する
  allowOnlineHint: より自然に聞こえることがありますが、テキストが提供元に送信されます。オフの場合、オンライン音声は自分で選んだものだけが使われます。

advice:
  noVoice: このデバイスには{language}の音声がないため、その部分はスキップします。
  onlyOnline: '{language}にはオンライン音声しかなく、テキストが提供元に送信されます。許可されるまで、その部分はスキップします。'
  betterOnline: '{language}には、ずっと自然なオンライン音声があります。テキストは提供元に送信されます。'
  orOnline: ブラウザのオンライン音声も使えます。テキストは提供元に送信されます。
  useOnline: '{voice} を使う'
  builtin: このデバイスにはより良い音声がないため、Quoth の内蔵音声で{language}を読み上げています。
  voiceHelp: 使える音声を見る
  relative: このデバイスには{language}の音声がないため、{relative}の音声で読み上げます。
  chosenMissing: '{language}用に選んだ音声は現在利用できないため、代わりに {voice} で読み上げます。設定はそのまま残ります。'
  replaced: 音声 {voice} が動作しないため、{replacement} に切り替えました。
  failed: 音声 {voice} が動作せず、{language}の音声はほかにありません。サウンドと接続を確認して、もう一度お試しください。
  previewFailed: 音声 {voice} が動作しません。サウンドと接続を確認するか、ほかの音声を選んでください。
  frameAccess: このテキストは別のサイトのものです。そのサイトを許可しないと、ハイライトやショートカットは使えません。

voiceHelp:
  windows: 自然な音声を追加するには、Windows の「設定 › 時刻と言語 › 音声認識 › 音声を追加」で追加し、ブラウザを再起動してください。
  macos: 自然な音声を追加するには、「システム設定 › アクセシビリティ › 読み上げコンテンツ（またはリーダーと読み上げ） › システムの声」を開いてください。
  chromeos: 自然な音声を追加するには、「設定 › ユーザー補助 › テキスト読み上げ › テキスト読み上げの音声設定」を開いてください。
  android: 自然な音声を追加するには、「設定 › ユーザー補助 › テキスト読み上げの設定」を開き、お使いのエンジンの音声データをインストールしてください。
  linuxFirefox: 自然な音声を追加するには、Speech Dispatcher 用の Piper または RHVoice をインストールし、ブラウザを再起動してください。
  linuxChromium: 自然な音声を追加するには、Speech Dispatcher 用の Piper または RHVoice をインストールし、--enable-speech-dispatcher を付けてブラウザを起動してください。

builtinVoice:
  name: 内蔵音声
