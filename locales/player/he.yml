# Machine-made translation of en.yml.
playing:
  speak: הקראה
  stop: עצירה
  speaking: בהקראה

polyglot:
  lead: מקלידים או מדביקים טקסט בכל שפה, ושומעים אותו.
  text: טקסט להקראה
  placeholder: אפשר להקליד או להדביק כאן משהו…
  empty: עדיין אין מה להקריא. קודם צריך להקליד או להדביק טקסט.
  detect: זיהוי אוטומטי
  showAll: הצגת הכול
  keepVoice: להשתמש תמיד בקול הזה ל{language}
  noVoices: אין קולות בדפדפן הזה, ולכן Quoth עדיין לא יכול להקריא.
  noVoiceFor: אין במכשיר הזה קול ל{language}.
  onlyOnline: רק קול מקוון דובר {language}, והוא שולח את הטקסט לספק שלו. כדי להשתמש בו, צריך לבחור אותו בתפריט הקולות.

player:
  label: הנגן של Quoth
  pause: השהיה
  resume: המשך
  previous: המשפט הקודם
  next: המשפט הבא
  repeat: חזרה על המשפט
  slower: שוב, לאט יותר
  rate: מהירות
  rateDown: לאט יותר
  rateUp: מהר יותר
  progress: התקדמות
  timeLeft: 'עוד {time}'
  showPlace: חזרה למקום ההקראה
  close: עצירה וסגירה
  paused: בהשהיה
  lost: הפעולה של Quoth לא הצליחה. צריך לטעון מחדש את הדף ולנסות שוב.
