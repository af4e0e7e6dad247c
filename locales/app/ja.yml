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
