# Machine-made translation of en.yml.
options:
  lead: השינויים נשמרים מיד.
  sections: קטגוריות
  section:
    voices: קולות
    reading: הקראה
    pronunciations: כללי הגייה
    sharing: שיתוף
    sites: אתרים
    shortcuts: מקשי קיצור
    backup: גיבוי
  voicesText: לכל שפה Quoth בוחר את הקול הטוב ביותר, אלא אם בחרת קול בעצמך.
  rateHint: לכל שפה שאין לה מהירות משלה.
  byLanguage: קול ומהירות לפי שפה
  generalRate: מהירות כללית
  resetLanguage: איפוס הקול והמהירות ל{language}
  anotherLanguage: שפה אחרת…
  addLanguage: הוספת שפה
  remove: הסרת {name}
  highlight: הדגשה בדף
  highlightHint: בחלק מהקולות אפשר להדגיש רק את המשפט.
  highlightMode:
    word: משפט ומילה
    sentence: משפט בלבד
    'off': ללא
  autoScroll: גלילה עם ההקראה
  autoScrollHint: הדף נגלל יחד עם ההקראה, עד שגוללים אותו ידנית.
  pauseAfterSentence: השהיה אחרי כל משפט
  pauseAfterSentenceHint: כך יש לך זמן לחזור עליו בקול, ולהמשיך למשפט הבא בקצב שלך.

pronunciations:
  text: אם קול טועה במילה, אפשר לכתוב אותה כמו שהיא צריכה להישמע. בדף ובהדגשה נשארת המילה המקורית.
  word: מילה
  sayAs: איך להגות
  add: הוספת כלל הגייה
  listen: השמעה
  listenTo: השמעת {word}
  incomplete: צריך להקליד גם את המילה וגם איך להגות אותה.
  added: מעכשיו Quoth יאמר „{sayAs}” במקום „{word}”.

sites:
  languagesTitle: הקראה בשפה קבועה
  noLanguages: עדיין אין אתרים. כדי להוסיף אתר, פותחים בו את Quoth מסרגל הכלים ובוחרים שפה בשדה „שפת הקראה”.
  languageOf: השפה של {site}
  accessTitle: הרשאות גישה שנתת
  noAccess: אין. בקשת גישה מופיעה רק כשמסמנים טקסט במסגרת ששייכת לאתר אחר.
  everySite: כל האתרים
  withdraw: ביטול הגישה אל {site}

backup:
  text: אפשר לשמור את ההגדרות בקובץ, או להעביר אותן לדפדפן אחר. הייבוא מחליף את ההגדרות הנוכחיות.
  export: ייצוא הגדרות
  import: ייבוא הגדרות
  imported: ההגדרות יובאו.
  importedWithout: 'ההגדרות יובאו, חוץ מהפריטים האלה ש-Quoth לא מכיר: {names}'
  undo: ביטול הייבוא
  undone: ההגדרות הקודמות שלך שוחזרו.
  unchanged: ההגדרות שלך לא השתנו.
  unreadable: הדפדפן לא הצליח לקרוא את הקובץ. כדאי לוודא שהוא עדיין קיים ולבחור אותו שוב.
  empty: הקובץ ריק. צריך לבחור קובץ שנוצר באמצעות „ייצוא הגדרות”.
  tooLarge: גודל הקובץ עולה על {size}, וזה יותר מדי לקובץ הגדרות. צריך לבחור קובץ שנוצר באמצעות „ייצוא הגדרות”.
  encoding: הטקסט בקובץ פגום, או בקידוד ש-Quoth לא יכול לקרוא. צריך לשמור אותו בקידוד UTF-8 ולנסות שוב.
  notSettings: זה לא קובץ הגדרות של Quoth. צריך לבחור קובץ שנוצר באמצעות „ייצוא הגדרות”.
  broken: הקובץ קטוע או שאינו JSON תקין. אפשר לתקן אותו, או לייצא שוב את ההגדרות.
  brokenAt: הקובץ קטוע או שאינו JSON תקין, בשורה {line}. אפשר לתקן אותו, או לייצא שוב את ההגדרות.
  newer: הקובץ נוצר בגרסה חדשה יותר של Quoth. צריך לעדכן את Quoth ולנסות שוב.
  badValue: בקובץ הזה, הערך של „{name}” לא יכול להיות {value}. צריך לתקן או להסיר אותו ולנסות שוב.
  noValue: בקובץ הזה חסר הפריט „{name}”. אפשר להוסיף אותו, או לייצא שוב את ההגדרות.
