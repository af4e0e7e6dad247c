# Machine-made translation of en.yml.
playing:
  speak: قراءة
  stop: إيقاف
  speaking: يقرأ الآن

polyglot:
  lead: اكتب نصًا بأي لغة أو الصقه، واستمع إليه.
  text: النص المراد قراءته
  placeholder: اكتب شيئًا أو الصقه هنا…
  empty: لا يوجد ما يُقرأ بعد. اكتب نصًا أو الصقه أولًا.
  detect: التعرّف تلقائيًا
  showAll: عرض الكل
  keepVoice: استخدام هذا الصوت دائمًا لقراءة {language}
  noVoices: لا توجد أصوات في هذا المتصفح، لذا لا يستطيع Quoth القراءة بعد.
  noVoiceFor: لا يوجد على هذا الجهاز صوت لقراءة {language}.
  onlyOnline: لا يقرأ {language} إلا صوت عبر الإنترنت، وهو يرسل النص إلى مزوّده. لاستخدامه، اختره من قائمة الأصوات.

player:
  label: مشغّل Quoth
  pause: إيقاف مؤقت
  resume: استئناف
  previous: الجملة السابقة
  next: الجملة التالية
  repeat: إعادة الجملة
  slower: إعادة ببطء
  rate: السرعة
  rateDown: أبطأ
  rateUp: أسرع
  progress: التقدّم
  timeLeft: 'المتبقي {time}'
  showPlace: العودة إلى موضع القراءة
  close: إيقاف وإغلاق
  paused: متوقف مؤقتًا
  lost: لم يتمكن Quoth من فعل ذلك. أعد تحميل الصفحة وحاول مجددًا.
