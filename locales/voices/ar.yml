# Machine-made translation of en.yml.
voiceMenu:
  language: اللغة
  voice: الصوت
  voiceFor: صوت {language}
  rateFor: سرعة قراءة {language}
  preview: تجربة صوت {language}
  automatic: تلقائي
  automaticEach: 'تلقائي: حسب اللغة'
  automaticOnline: لا يتوفر إلا صوت عبر الإنترنت
  automaticPick: 'تلقائي: {voice}'
  automaticNone: لا صوت لقراءة {language}
  missing: 'غير متاح الآن · {voice}'
  more: أصوات لغات أخرى…
  premium: مميّز
  online: عبر الإنترنت
  local: محلي
  allowOnline: السماح بالأصوات عبر الإنترنت
  allowOnlineHint: قد تبدو طبيعية أكثر، لكنها ترسل النص إلى مزوّدها. عند إيقاف هذا الخيار، لا يُستخدم صوت عبر الإنترنت إلا إذا اخترته بنفسك.

advice:
  noVoice: لا يوجد على هذا الجهاز صوت لقراءة {language}، لذا يتخطى Quoth ذلك النص.
  onlyOnline: الصوت الوحيد لقراءة {language} يعمل عبر الإنترنت، ويرسل النص إلى مزوّده. يتخطى Quoth ذلك النص إلى أن تسمح بهذا الصوت.
  betterOnline: يتوفر عبر الإنترنت صوت أفضل بكثير لقراءة {language}، وهو يرسل النص إلى مزوّده.
  orOnline: أو استخدم صوت المتصفح عبر الإنترنت، وهو يرسل النص إلى مزوّده.
  useOnline: استخدام {voice}
  builtin: يقرأ صوت Quoth المدمج {language}، إذ لا يوجد على هذا الجهاز صوت أفضل.
  voiceHelp: عرض أصواتي
  relative: لا يوجد على هذا الجهاز صوت لقراءة {language}، لذا تُقرأ بصوت {relative}.
  chosenMissing: الصوت الذي اخترته لقراءة {language} غير متاح الآن، لذا يقرأ {voice} بدلًا منه. يبقى اختيارك محفوظًا.
  replaced: الصوت {voice} لا يعمل، فحلّ محله {replacement}.
  failed: الصوت {voice} لا يعمل، ولا يوجد غيره لقراءة {language}. تحقق من إعدادات الصوت والاتصال، ثم أعد المحاولة.
  previewFailed: الصوت {voice} لا يعمل. تحقق من إعدادات الصوت والاتصال، أو اختر صوتًا آخر.
  frameAccess: هذا النص مصدره موقع آخر، فلا يستطيع Quoth تظليله أو الوصول إليه بالاختصار ما لم تسمح بذلك الموقع.

voiceHelp:
  windows: لإضافة صوت طبيعي، افتح إعدادات Windows › الوقت واللغة › الكلام › إضافة أصوات، ثم أعد تشغيل المتصفح.
  macos: لإضافة صوت طبيعي، افتح إعدادات النظام › تسهيلات الاستخدام › المحتوى المنطوق (أو القراءة والتحدث) › صوت النظام.
  chromeos: لإضافة صوت طبيعي، افتح الإعدادات › تسهيل الاستخدام › تحويل النص إلى كلام › إعدادات صوت تحويل النص إلى كلام.
  android: لإضافة صوت طبيعي، افتح الإعدادات › تسهيل الاستخدام › إخراج تحويل النص إلى كلام، وثبّت البيانات الصوتية للمحرّك الذي تستخدمه.
  linuxFirefox: لإضافة صوت طبيعي، ثبّت Piper أو RHVoice لخدمة Speech Dispatcher، ثم أعد تشغيل المتصفح.
  linuxChromium: "لإضافة صوت طبيعي، ثبّت Piper أو RHVoice لخدمة Speech Dispatcher، ثم شغّل المتصفح مع الخيار \u200E--enable-speech-dispatcher."

builtinVoice:
  name: الصوت المدمج
