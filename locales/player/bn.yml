# Machine-made translation of en.yml.
playing:
  speak: শুনুন
  stop: থামান
  speaking: পড়া হচ্ছে

polyglot:
  lead: যেকোনো ভাষায় লিখুন বা পেস্ট করুন, আর শুনে নিন।
  text: যে লেখা শুনবেন
  placeholder: এখানে কিছু লিখুন বা পেস্ট করুন…
  empty: এখনো পড়ার মতো কিছু নেই। আগে কিছু লিখুন বা পেস্ট করুন।
  detect: নিজে থেকে শনাক্ত
  showAll: সব দেখুন
  keepVoice: '{language} ভাষায় সবসময় এই কণ্ঠ ব্যবহার করুন'
  noVoices: এই ব্রাউজারে কোনো কণ্ঠ নেই, তাই Quoth এখনই পড়ে শোনাতে পারছে না।
  noVoiceFor: এই ডিভাইসে {language} ভাষার কোনো কণ্ঠ নেই।
  onlyOnline: '{language} ভাষার জন্য শুধু একটি অনলাইন কণ্ঠ আছে, যা লেখাটি নির্মাতার কাছে পাঠায়। ব্যবহার করতে কণ্ঠের মেনু থেকে সেটি বেছে নিন।'

player:
  label: Quoth প্লেয়ার
  pause: বিরতি
  resume: চালান
  previous: আগের বাক্য
  next: পরের বাক্য
  repeat: বাক্যটি আবার শুনুন
  slower: আবার, আরও ধীরে
  rate: গতি
  rateDown: আরও ধীরে
  rateUp: আরও দ্রুত
  progress: অগ্রগতি
  timeLeft: '{time} বাকি'
  showPlace: পড়ার জায়গায় ফিরুন
  close: থামিয়ে বন্ধ করুন
  paused: বিরতিতে
  lost: Quoth কাজটি করতে পারেনি। পৃষ্ঠাটি রিলোড করে আবার চেষ্টা করুন।
