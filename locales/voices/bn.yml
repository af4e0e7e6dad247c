# Machine-made translation of en.yml.
voiceMenu:
  language: ভাষা
  voice: কণ্ঠ
  voiceFor: '{language} ভাষার কণ্ঠ'
  rateFor: '{language} ভাষার গতি'
  preview: '{language} ভাষার কণ্ঠ শুনে দেখুন'
  automatic: স্বয়ংক্রিয়
  automaticEach: 'স্বয়ংক্রিয়: ভাষা অনুযায়ী'
  automaticOnline: শুধু অনলাইন কণ্ঠ আছে
  automaticPick: 'স্বয়ংক্রিয়: {voice}'
  automaticNone: '{language} ভাষার কণ্ঠ নেই'
  missing: '{voice} · এখন পাওয়া যাচ্ছে না'
  more: অন্যান্য ভাষার কণ্ঠ…
  premium: প্রিমিয়াম
  online: অনলাইন
  local: ডিভাইসে
  allowOnline: অনলাইন কণ্ঠের অনুমতি দিন
  allowOnlineHint: এগুলো বেশি স্বাভাবিক শোনাতে পারে, তবে লেখাটি নির্মাতার কাছে পাঠায়। এটি বন্ধ থাকলে শুধু আপনার নিজের বেছে নেওয়া অনলাইন কণ্ঠই ব্যবহার হয়।

advice:
  noVoice: এই ডিভাইসে {language} ভাষার কোনো কণ্ঠ নেই, তাই Quoth ওই লেখা বাদ দিচ্ছে।
  onlyOnline: '{language} ভাষার একমাত্র কণ্ঠটি অনলাইন, যা লেখাটি নির্মাতার কাছে পাঠায়। আপনি অনুমতি না দেওয়া পর্যন্ত Quoth ওই লেখা বাদ দেবে।'
  betterOnline: '{language} ভাষার অনেক ভালো একটি কণ্ঠ অনলাইনে আছে। সেটি লেখাটি নির্মাতার কাছে পাঠায়।'
  orOnline: অথবা ব্রাউজারের অনলাইন কণ্ঠ ব্যবহার করুন, যা লেখাটি নির্মাতার কাছে পাঠায়।
  useOnline: '{voice} ব্যবহার করুন'
  builtin: এই ডিভাইসে আরও ভালো কণ্ঠ না থাকায় Quoth-এর বিল্ট-ইন কণ্ঠ {language} পড়ছে।
  voiceHelp: আমার কণ্ঠগুলো দেখান
  relative: এই ডিভাইসে {language} ভাষার কোনো কণ্ঠ নেই, তাই {relative} ভাষার কণ্ঠ এটি পড়ছে।
  chosenMissing: '{language} ভাষার জন্য আপনার বেছে নেওয়া কণ্ঠ এখন পাওয়া যাচ্ছে না, তাই {voice} পড়ছে। আপনার পছন্দ সেভ করা আছে।'
  replaced: '{voice} কণ্ঠটি কাজ করছে না, তাই এখন {replacement} পড়ছে।'
  failed: '{voice} কণ্ঠটি কাজ করছে না, আর {language} ভাষার অন্য কণ্ঠও নেই। সাউন্ড ও সংযোগ দেখে নিয়ে আবার চেষ্টা করুন।'
  previewFailed: '{voice} কণ্ঠটি কাজ করছে না। সাউন্ড ও সংযোগ দেখে নিন, বা অন্য কণ্ঠ বেছে নিন।'
  frameAccess: এই লেখাটি অন্য সাইটের। সেই সাইটের অ্যাক্সেস না দিলে Quoth এটি হাইলাইট করতে বা শর্টকাট দিয়ে পড়তে পারবে না।

voiceHelp:
  windows: স্বাভাবিক কণ্ঠ যোগ করতে Windows সেটিংস › সময় ও ভাষা › স্পিচ › ভয়েস যোগ করুন খুলুন, তারপর ব্রাউজার রিস্টার্ট করুন।
  macos: স্বাভাবিক কণ্ঠ যোগ করতে System Settings › Accessibility › Spoken Content (বা Read & Speak) › System voice খুলুন।
  chromeos: স্বাভাবিক কণ্ঠ যোগ করতে সেটিংস › অ্যাক্সেসিবিলিটি › টেক্সট-টু-স্পিচ › টেক্সট-টু-স্পিচ ভয়েস সেটিংস খুলুন।
  android: স্বাভাবিক কণ্ঠ যোগ করতে সেটিংস › অ্যাক্সেসিবিলিটি › টেক্সট-টু-স্পিচ আউটপুট খুলুন, এবং আপনার ইঞ্জিনের ভয়েস ডেটা ইনস্টল করুন।
  linuxFirefox: স্বাভাবিক কণ্ঠ যোগ করতে Speech Dispatcher-এর জন্য Piper বা RHVoice ইনস্টল করুন, তারপর ব্রাউজার রিস্টার্ট করুন।
  linuxChromium: স্বাভাবিক কণ্ঠ যোগ করতে Speech Dispatcher-এর জন্য Piper বা RHVoice ইনস্টল করুন, তারপর --enable-speech-dispatcher দিয়ে ব্রাউজার চালু করুন।

builtinVoice:
  name: বিল্ট-ইন কণ্ঠ
