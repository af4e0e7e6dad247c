# Machine-made translation of en.yml.
playing:
  speak: सुनें
  stop: बंद करें
  speaking: पढ़ रहा है

polyglot:
  lead: किसी भी भाषा में टेक्स्ट लिखें या चिपकाएँ, और उसे सुनें।
  text: सुनने के लिए टेक्स्ट
  placeholder: यहाँ कुछ लिखें या चिपकाएँ…
  empty: अभी सुनाने के लिए कुछ नहीं है। पहले कुछ टेक्स्ट लिखें या चिपकाएँ।
  detect: अपने-आप पहचानें
  showAll: सभी दिखाएँ
  keepVoice: '{language} के लिए हमेशा यही आवाज़ इस्तेमाल करें'
  noVoices: इस ब्राउज़र में कोई आवाज़ नहीं है, इसलिए Quoth अभी बोल नहीं सकता।
  noVoiceFor: इस डिवाइस पर {language} की कोई आवाज़ नहीं है।
  onlyOnline: '{language} के लिए सिर्फ़ एक ऑनलाइन आवाज़ है, जो टेक्स्ट अपने निर्माता को भेजती है। इस्तेमाल करने के लिए उसे आवाज़ के मेन्यू से चुनें।'

player:
  label: Quoth प्लेयर
  pause: रोकें
  resume: जारी रखें
  previous: पिछला वाक्य
  next: अगला वाक्य
  repeat: वाक्य दोहराएँ
  slower: फिर से, धीमी गति में
  rate: गति
  rateDown: धीमा करें
  rateUp: तेज़ करें
  progress: प्रगति
  timeLeft: '{time} बाकी'
  showPlace: पढ़े जा रहे हिस्से पर लौटें
  close: रोककर बंद करें
  paused: रुका हुआ
  lost: Quoth यह नहीं कर सका। पेज दोबारा लोड करके फिर कोशिश करें।
