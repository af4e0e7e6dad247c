# Machine-made translation of en.yml.
voiceMenu:
  language: שפה
  voice: קול
  voiceFor: קול ל{language}
  rateFor: מהירות ב{language}
  preview: השמעת דוגמה של הקול ל{language}
  automatic: אוטומטי
  automaticEach: 'אוטומטי: לפי השפה'
  automaticOnline: יש רק קול מקוון
  automaticPick: 'אוטומטי: {voice}'
  automaticNone: אין קול ל{language}
  missing: 'לא זמין כרגע · {voice}'
  more: קולות של שפות אחרות…
  premium: פרימיום
  online: מקוון
  local: מקומי
  allowOnline: לאפשר קולות מקוונים
  allowOnlineHint: הם עשויים להישמע טבעיים יותר, אבל שולחים את הטקסט לספק שלהם. כשהאפשרות כבויה, קול מקוון יופעל רק אם בחרת בו בעצמך.

advice:
  noVoice: אין במכשיר הזה קול ל{language}, ולכן Quoth מדלג על הטקסט הזה.
  onlyOnline: הקול היחיד ל{language} הוא קול מקוון, ששולח את הטקסט לספק שלו. עד לאישורך, Quoth ידלג על הטקסט הזה.
  betterOnline: יש קול מקוון טוב בהרבה ל{language}. הוא שולח את הטקסט לספק שלו.
  orOnline: אפשר גם להשתמש בקול המקוון של הדפדפן, ששולח את הטקסט לספק שלו.
  useOnline: שימוש בקול {voice}
  builtin: הקול המובנה של Quoth מקריא {language}, כי אין במכשיר הזה קול טוב יותר.
  voiceHelp: הצגת הקולות שלי
  relative: אין במכשיר הזה קול ל{language}, ולכן הטקסט מוקרא בקול ל{relative}.
  chosenMissing: הקול שבחרת ל{language} לא זמין כרגע, ולכן הקול {voice} מקריא במקומו. הבחירה שלך נשמרת.
  replaced: הקול {voice} לא פועל, ולכן הקול {replacement} מחליף אותו.
  failed: הקול {voice} לא פועל, ואין קול אחר ל{language}. כדאי לבדוק את השמע ואת החיבור ולנסות שוב.
  previewFailed: הקול {voice} לא פועל. כדאי לבדוק את השמע ואת החיבור, או לבחור קול אחר.
  frameAccess: הטקסט הזה מגיע מאתר אחר, ולכן בלי גישה לאותו אתר Quoth לא יכול להדגיש אותו או להגיע אליו במקשי קיצור.

voiceHelp:
  windows: כדי להוסיף קול טבעי, פותחים את הגדרות Windows › זמן ושפה › דיבור › הוסף קולות, ואז מפעילים מחדש את הדפדפן.
  macos: כדי להוסיף קול טבעי, פותחים את הגדרות המערכת › נגישות › תוכן מוקרא (או קריאה והקראה) › קול המערכת.
  chromeos: כדי להוסיף קול טבעי, עוברים אל הגדרות › נגישות › המרת טקסט לדיבור › הגדרות הקול להמרת טקסט לדיבור.
  android: כדי להוסיף קול טבעי, עוברים אל הגדרות › נגישות › פלט המרת טקסט לדיבור, ומתקינים נתוני קול למנוע שלך.
  linuxFirefox: כדי להוסיף קול טבעי, מתקינים את Piper או RHVoice עבור Speech Dispatcher, ואז מפעילים מחדש את הדפדפן.
  linuxChromium: "כדי להוסיף קול טבעי, מתקינים את Piper או RHVoice עבור Speech Dispatcher, ואז מפעילים את הדפדפן עם \u200E--enable-speech-dispatcher."

builtinVoice:
  name: הקול המובנה
