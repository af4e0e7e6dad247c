# Machine-made translation of en.yml.
saving:
  full: ブラウザの Quoth 用ストレージがいっぱいのため、変更を保存できませんでした。設定で読み方やサイトをいくつか削除して、もう一度お試しください。
  failed: 変更を保存できませんでした：{reason}

pages:
  label: Quoth のページ
  title: '{page} · Quoth'
  welcome: ようこそ
  polyglot: Polyglot
  options: 設定
  privacy: プライバシー

playing:
  speak: 読み上げ
  stop: 停止
  speaking: 読み上げ中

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

shortcuts:
  none: 未設定
  change: ショートカットを変更
  openPopup: ツールバーの Quoth パネルを開く
  text: ブラウザの設定で変更できます。未設定のものは、ほかの拡張機能が同じキーを使っている可能性があります。

popup:
  selection: 選択中のテキスト
  sentence: 読み上げ中の文
  nothingSelected: ページのテキストを選択すると、読み上げや共有ができます。選択していないときは、ページ全体を読み上げます。
  speakPage: ページを読む
  readAs: 読む言語
  detected: '{languages}（自動検出）'
  alwaysOn: '{site} で常に使う'
  voiceFor: 言語別の音声
  otherLanguages: その他の言語

polyglot:
  lead: どの言語でも、入力するか貼り付けるだけで読み上げます。
  text: 読み上げるテキスト
  placeholder: ここに入力または貼り付け…
  empty: 読み上げるものがまだありません。テキストを入力するか貼り付けてください。
  detect: 自動検出
  showAll: すべて表示
  keepVoice: '{language}には常にこの音声を使う'
  noVoices: このブラウザには音声がないため、まだ読み上げできません。
  noVoiceFor: このデバイスには{language}の音声がありません。
  onlyOnline: '{language}を読めるのはオンライン音声だけで、テキストが提供元に送信されます。使うには、音声メニューから選んでください。'

welcome:
  title: 選ぶだけで、声になる
  lead: Quoth は、選んだテキストを言語ごとに最適な音声で読み上げます。元の箇所へのリンク付きで引用を共有することもできます。アカウントも設定もいりません。
  tryTitle: ここで試してみる
  tryText: 3 つの言語をワンクリックで。好きな文を入力しても試せます。
  waysTitle: どのページでも、テキストを選択したら…
  menuTitle: 右クリックする
  menuText: 「選択範囲を読み上げる」を選ぶと、読んでいる言葉をページ上で追えます。
  keysTitle: ショートカットを押す
  keysText: 読み上げも、引用のコピーもできます。
  toolbarTitle: ツールバーから Quoth を開く
  toolbarText: 読み上げ、共有、音声と速度の調整ができます。パズルのピースのメニューで Quoth を固定しておくと便利です。
  voicesTitle: お使いの言語の音声
  voicesText: ブラウザに設定された各言語は、このデバイスでは次の音声で読み上げられます。
  looking: 音声を探しています…
  onlineOffer: オンライン音声を許可すると、{voice} で自然に読み上げられます。
  grade:
    good: 高品質な音声
    basic: 簡易的な音声
    none: 音声なし

options:
  lead: 変更は自動的に保存されます。
  sections: セクション
  section:
    voices: 音声
    reading: 読み上げ
    pronunciations: 読み方
    sharing: 共有
    sites: サイト
    shortcuts: ショートカット
    backup: バックアップ
  voicesText: 指定しない場合は、Quoth が言語ごとに最適な音声を選びます。
  rateHint: 速度を個別に設定していない言語に適用されます。
  byLanguage: 言語ごとの音声と速度
  generalRate: 全体の速度
  resetLanguage: '{language}の音声と速度をリセット'
  anotherLanguage: ほかの言語…
  addLanguage: 言語を追加
  remove: '{name} を削除'
  highlight: ページ上のハイライト
  highlightHint: 音声によっては、文単位でのみハイライトされます。
  highlightMode:
    word: 文と単語
    sentence: 文のみ
    'off': なし
  autoScroll: 読んでいる箇所を常に表示する
  autoScrollHint: 自分でスクロールするまで、読み上げに合わせてページが動きます。
  pauseAfterSentence: 1 文ごとに一時停止する
  pauseAfterSentenceHint: 声に出して繰り返す時間が取れます。準備ができたら再開してください。

pronunciations:
  text: 読み間違える単語があれば、読んでほしいとおりに入力してください。ページとハイライトは元の単語のままです。
  word: 単語
  sayAs: 読み方
  add: 読み方を追加
  listen: 試聴
  listenTo: 「{word}」を試聴
  incomplete: 単語と読み方の両方を入力してください。
  added: これからは「{word}」を「{sayAs}」と読みます。

sites:
  languagesTitle: 常に同じ言語で読むサイト
  noLanguages: サイトはまだありません。追加するには、そのサイトでツールバーから Quoth を開き、「読む言語」で言語を選んでください。
  languageOf: '{site} の言語'
  accessTitle: 許可したアクセス
  noAccess: ありません。許可を求めるのは、別のサイトのフレーム内でテキストを選択したときだけです。
  everySite: すべてのサイト
  withdraw: '{site} へのアクセスを取り消す'

backup:
  text: 設定をファイルに保存したり、別のブラウザに移したりできます。インポートすると、現在の設定は置き換えられます。
  export: 設定をエクスポート
  import: 設定をインポート
  imported: 設定をインポートしました。
  importedWithout: 設定をインポートしました。Quoth が認識できない次の項目は除きました：{names}
  undo: インポートを元に戻す
  undone: 以前の設定に戻しました。
  unchanged: 設定は変更されていません。
  unreadable: ファイルを読み込めませんでした。ファイルがあることを確認して、もう一度選んでください。
  empty: ファイルが空です。「設定をエクスポート」で作成したファイルを選んでください。
  tooLarge: ファイルが {size} を超えており、設定ファイルとしては大きすぎます。「設定をエクスポート」で作成したファイルを選んでください。
  encoding: ファイルのテキストが壊れているか、Quoth が読めない文字コードです。UTF-8 で保存して、もう一度お試しください。
  notSettings: Quoth の設定ファイルではありません。「設定をエクスポート」で作成したファイルを選んでください。
  broken: ファイルが途中で切れているか、正しい JSON ではありません。修正するか、設定をエクスポートし直してください。
  brokenAt: ファイルが途中で切れているか、正しい JSON ではありません（{line} 行目）。修正するか、設定をエクスポートし直してください。
  newer: 新しいバージョンの Quoth で作成されたファイルです。Quoth を更新して、もう一度お試しください。
  badValue: ファイル内の「{name}」に {value} は指定できません。修正するか削除して、もう一度お試しください。
  noValue: ファイルに「{name}」がありません。追加するか、設定をエクスポートし直してください。

siteAccess:
  title: サイトへのアクセス
  question: '{site} で選択したテキストの読み取りを Quoth に許可しますか？'
  why: 選択したテキストは、この別サイトのフレーム内にあります。許可すると、そこでもショートカットが使え、読んでいる箇所をハイライトできます。許可しなくても、右クリックメニューの「選択範囲を読み上げる」は使えます。
  promise: ブラウザには、Quoth がそのサイトのデータの読み取りと変更を行えると表示されます。Quoth がアクセスするのは読み上げや共有を指示されたときだけで、許可は設定で取り消せます。
  allow: アクセスを許可
  notNow: 後で
  close: このタブを閉じる
  granted: '{site} へのアクセスを許可しました。ページに戻って、もう一度読み上げてください。'
  refused: Quoth は {site} にアクセスできません。右クリックメニューは引き続き使えます。
  badOrigin: このアドレスには、許可を求められるサイトが含まれていません。このタブを閉じて、右クリックメニューからもう一度読み上げてください。

privacy:
  lead: 何を読むかは、あなただけのこと。
  promisesTitle: Quoth のしくみ
  offlineTitle: アカウントもサーバーもなし
  offlineText: Quoth はネットワーク通信を行わず、アクセス解析や広告もありません。
  askedTitle: 動くのは操作したときだけ
  askedText: メニュー項目、ショートカット、ツールバーのボタンのいずれかを使うまで、Quoth はページにアクセスしません。
  localTitle: 保存先はこのデバイス
  localText: 設定はこのブラウザ内に保存されます。聞いたり共有したりした内容の履歴は残しません。
  leavesTitle: テキストがデバイスの外に出るとき
  leavesText: あなたが選んだときだけです。オンライン音声はテキストを提供元に送信しますが、使われるのは自分で選んだ場合か、オンライン音声を許可した場合に限られます。引用が SNS やアプリに送られるのも、そこに共有したときだけです。
  permissionsTitle: 権限
  permission:
    activeTab: Quoth を呼び出したときに、そのタブを参照できるようにします。
    scripting: 選択範囲を読み取り、ハイライト、プレーヤー、共有パネルを表示します。
    contextMenus: 右クリックメニューに「選択範囲を読み上げる」を追加します。
    storage: 設定を保存し、読み上げ中はその位置を記憶します。
    clipboardWrite: 共有するときに引用をコピーします。クリップボードを読み取ることはできません。
    tts: システムとブラウザの音声で読み上げます。
    offscreen: 内蔵音声を再生し、ページ側でコピーできないときに代わりにコピーします。
  siteAccessName: サイトへのアクセス
  siteAccess: 任意です。フレーム内の選択範囲を読み取るために、サイトごとに許可を求めます。
  licencesTitle: ライセンス
  licencesText: Quoth {version} はオープンソースで、オープンなソフトウェア、フォント、言語データを利用しています。
  licencesLink: サードパーティのライセンスを見る

manifest:
  name: Quoth：選択したテキストを読み上げ・共有
  description: 選択したテキストを言語ごとに最適な音声で読み上げ。元の箇所へのリンク付きで引用も共有できます。プライバシーを守り、オフラインで動作します。
  speakCommand: 選択範囲の読み上げ／停止
  pauseCommand: 一時停止／再開
  shareCommand: 選択範囲を共有

locale:
  tag: ja
  direction: ltr

notice:
  dismiss: 閉じる
  unexpected: Quoth で問題が発生しました：{reason}
  nothingToPause: 現在、読み上げていません。テキストを選択して、読み上げのショートカットを押してください。

menu:
  speak: 選択範囲を読み上げる
  stop: 読み上げを停止

refusal:
  noWords: 空白や句読点だけで、読める言葉がありません。テキストを選択して、もう一度お試しください。
  noText: 何も選択されておらず、このページには読めるテキストもありません。テキストを選択して、もう一度お試しください。
  tooLong: テキストが長すぎます。一度に読めるのは {limit} 文字までです。一部を選択してください。
  password: Quoth はパスワード欄を読み上げません。ほかのテキストを選択してください。
  pdf: PDF では、テキストを選択して右クリックし、「選択範囲を読み上げる」を選んでください。
  closedPage: このページでは、ブラウザが拡張機能を制限しています。テキストを選択して右クリックし、「選択範囲を読み上げる」を選んでください。
  foreignFrame: ページのこの部分は別のサイトのものです。選択範囲を右クリックして、「選択範囲を読み上げる」を選んでください。
  allowSite: '{site} で Quoth を許可…'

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

player:
  label: Quoth プレーヤー
  pause: 一時停止
  resume: 再開
  previous: 前の文
  next: 次の文
  repeat: この文をもう一度
  slower: ゆっくりもう一度
  rate: 速度
  rateDown: 遅く
  rateUp: 速く
  progress: 進行状況
  timeLeft: 残り {time}
  showPlace: 読んでいる箇所に戻る
  close: 停止して閉じる
  paused: 一時停止中
  lost: 操作を実行できませんでした。ページを再読み込みして、もう一度お試しください。

share:
  menuItem: 選択範囲を共有
  button: 共有
  sheetLabel: この引用を共有
  close: 閉じる
  preview: プレビュー
  copyAs: コピー形式
  systemDialog: アプリで共有…
  picture: 画像
  makePicture: 引用を画像にする
  networks: 投稿先
  postTo: '{network} に投稿'
  setUpMastodon: Mastodon（設定でサーバーを指定してください）
  linkOnlyNetworks: '{networks}：Quoth がコピーする引用を貼り付けてください。'
  copyByHand: コピーするテキスト
  copyPageTitle: 引用をコピー
  format:
    text: テキスト
    markdown: Markdown
    link: リンク
    template: 定型文
  copied:
    text: 引用をタイトルとリンク付きでコピーしました。
    markdown: 引用を Markdown でコピーしました。
    link: リンクをコピーしました。
    template: 引用を定型文でコピーしました。
    page: ページのタイトルとリンクをコピーしました。
    quoteOnly: 引用をコピーしました。このページには共有できるアドレスがありません。
    forNetwork: 引用をコピーしました。{network} にはリンクしか渡せないため、引用は投稿に貼り付けてください。
  remark:
    nothingSelected: 何も選択されていません。
    noPassageLink: この箇所へのリンクを作成できなかったため、リンク先はページの先頭になります。
    closedWithText: このページまたはフレームの中を参照できないため、引用はプレーンテキストになり、リンク先はページの先頭になります。
    closedWithoutText: このページまたはフレームでは、選択範囲を参照できません。引用するには、右クリックして「選択範囲を共有」を選んでください。
    closedWithoutMenu: このページまたはフレームでは、選択範囲を参照できません。引用するには、Quoth の設定でメニュー項目「選択範囲を共有」をオンにしてから、選択範囲を右クリックしてください。
    cut: '{network} に収まるよう、引用を短くしました。'
  problem:
    password: Quoth はパスワードを共有しません。ほかのテキストを選択してください。
    tooLong: 選択範囲が長すぎて共有できません。{limit} 文字以内で選択してください。
    closedPage: このページではブラウザが拡張機能を制限しているため、共有できるものがありません。ほかのページでお試しください。
    nothing: このページには共有できるタイトルやアドレスがありません。先にテキストを選択してください。
    clipboard: ブラウザがコピーを許可しませんでした。下のテキストを手動でコピーしてください。
    systemDialog: システムの共有ダイアログを開けませんでした。コピーしてアプリに貼り付けてください。
    expired: この引用はもう残っていません。テキストを選択して、もう一度共有してください。

shareSettings:
  title: 共有
  description: 選択範囲を共有するときにコピーする内容と、投稿先の候補を設定します。
  format: 形式
  formatHint: ショートカットではこの形式でコピーします。ほかの形式もワンクリックで選べます。
  template: 自分の定型文
  templateHint: 使える項目：{placeholders}
  unknownPlaceholders: '{placeholders} は認識できないため、そのまま残ります。'
  resetTemplate: デフォルトの定型文に戻す
  passageLinks: 引用箇所にリンクする
  passageLinksHint: リンクを開くと、引用した箇所までスクロールしてハイライトします。
  menuItem: 右クリックメニューに「選択範囲を共有」を表示する
  menuItemHint: PDF でも使えます。オンにすると、Quoth の 2 つの項目はサブメニューにまとめられます。
  networks: 表示する SNS
  mastodonServer: お使いの Mastodon サーバー
  mastodonHint: 例：mastodon.social
  mastodonInvalid: サーバー名ではないため、保存できませんでした。mastodon.social のように入力してください。
  sampleQuote: 潮は正午に変わり、渡し船は誰も待たない。
  sampleTitle: 港だより
  sampleAuthor: 港長

card:
  title: 引用の画像
  theme: テーマ
  themes:
    paper: 紙
    clean: シンプル
    ink: 墨
    dusk: 夕暮れ
    marigold: 山吹
  size: サイズ
  sizes:
    fit: テキストに合わせる
    preview: リンクプレビュー
    square: 正方形
    story: ストーリー
  fileType: ファイル形式
  fileChoice: '{type}（{size}）'
  copy: 画像をコピー
  save: 保存
  altText: 代替テキスト
  altHint: 画像を見られない人のために、内容を説明します。
  copyAlt: 代替テキストをコピー
  alt: 引用：{quote} 出典：{source}。
  drawing: 画像を作成しています…
  copied: 画像をコピーしました。
  copiedAlt: 代替テキストをコピーしました。
  tooLongForSize: 引用がこのサイズに収まらないため、末尾を省略しました。「テキストに合わせる」を選ぶか、選択範囲を短くしてください。
  tooLong: 引用が画像に収まらないため、末尾を省略しました。すべて表示するには、選択範囲を短くしてください。
  copyFailed: ブラウザが画像のコピーを許可しませんでした。代わりに保存してください。
  copyAltFailed: ブラウザがコピーを許可しませんでした。代替テキストを選択して、手動でコピーしてください。
  shareFailed: システムの共有ダイアログを開けませんでした。画像をコピーするか保存してください。
  drawFailed: 画像を作成できませんでした：{reason}

voiceHelp:
  windows: 自然な音声を追加するには、Windows の「設定 › 時刻と言語 › 音声認識 › 音声を追加」で追加し、ブラウザを再起動してください。
  macos: 自然な音声を追加するには、「システム設定 › アクセシビリティ › 読み上げコンテンツ（またはリーダーと読み上げ） › システムの声」を開いてください。
  chromeos: 自然な音声を追加するには、「設定 › ユーザー補助 › テキスト読み上げ › テキスト読み上げの音声設定」を開いてください。
  android: 自然な音声を追加するには、「設定 › ユーザー補助 › テキスト読み上げの設定」を開き、お使いのエンジンの音声データをインストールしてください。
  linuxFirefox: 自然な音声を追加するには、Speech Dispatcher 用の Piper または RHVoice をインストールし、ブラウザを再起動してください。
  linuxChromium: 自然な音声を追加するには、Speech Dispatcher 用の Piper または RHVoice をインストールし、--enable-speech-dispatcher を付けてブラウザを起動してください。

builtinVoice:
  name: 内蔵音声
