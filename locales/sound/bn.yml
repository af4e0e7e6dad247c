# Machine-made translation of en.yml.
sound:
  voiceGone: এর ফাইলগুলো আর এই ডিভাইসে নেই। কণ্ঠটি আবার নিন।
  outOfMemory: এর জন্য ডিভাইসে যথেষ্ট মেমরি খালি নেই।
  failed: 'এটি চালানো যায়নি ({reason})।'
