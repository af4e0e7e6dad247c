export interface SymbolWords {
  less: string;
  greater: string;
  power: string;
}

// Machine-made. Each entry says "<", ">" and "^" between two quantities.
const WORDS: Record<string, string> = {
  ar: 'أصغر من|أكبر من|أس',
  bg: 'по-малко от|по-голямо от|на степен',
  bn: 'ক্ষুদ্রতর|বৃহত্তর|এর ঘাত',
  ca: 'menor que|major que|elevat a',
  cs: 'menší než|větší než|na',
  da: 'mindre end|større end|opløftet i',
  de: 'kleiner als|größer als|hoch',
  el: 'μικρότερο από|μεγαλύτερο από|στη δύναμη',
  en: 'less than|greater than|to the power of',
  eo: 'malpli ol|pli ol|potenc',
  es: 'menor que|mayor que|elevado a',
  et: 'väiksem kui|suurem kui|astmes',
  fa: 'کمتر از|بیشتر از|به توان',
  fi: 'pienempi kuin|suurempi kuin|potenssiin',
  fr: 'inférieur à|supérieur à|puissance',
  he: 'קטן מ|גדול מ|בחזקת',
  hi: 'लेस दैन|ग्रेटर दैन|की घात',
  hr: 'manje od|veće od|na',
  hu: 'kisebb mint|nagyobb mint|ad',
  id: 'kurang dari|lebih dari|pangkat',
  it: 'minore di|maggiore di|elevato a',
  ja: '小なり|大なり|の累乗',
  ko: '작다|크다|의 거듭제곱',
  la: 'minus quam|maius quam|ad potestatem',
  lt: 'mažiau už|daugiau už|laipsniu',
  lv: 'mazāks par|lielāks par|pakāpē',
  ms: 'kurang daripada|lebih daripada|kuasa',
  nb: 'mindre enn|større enn|opphøyd i',
  nl: 'kleiner dan|groter dan|tot de macht',
  nn: 'mindre enn|større enn|opphøgd i',
  pl: 'mniejsze niż|większe niż|do potęgi',
  pt: 'menor que|maior que|elevado a',
  ro: 'mai mic decât|mai mare decât|la puterea',
  ru: 'меньше|больше|в степени',
  sk: 'menšie ako|väčšie ako|na',
  sl: 'manj kot|več kot|na',
  sq: 'më pak se|më shumë se|në fuqi',
  sr: 'мање од|веће од|на',
  sv: 'mindre än|större än|upphöjt till',
  ta: 'குறைவு|அதிகம்|அடுக்கு',
  te: 'తక్కువ|ఎక్కువ|ఘాతం',
  th: 'น้อยกว่า|มากกว่า|ยกกำลัง',
  tr: 'küçüktür|büyüktür|üzeri',
  uk: 'менше|більше|у степені',
  ur: 'لیس دین|گریٹر دین|کی قوت',
  vi: 'nhỏ hơn|lớn hơn|mũ',
  zh: '小于|大于|的乘方',
};

/** Other languages get full-width signs, which no engine takes for markup. */
export function symbolWords(primaryLanguage: string): SymbolWords {
  const [less = '＜', greater = '＞', power = '^'] = WORDS[primaryLanguage]?.split('|') ?? [];
  return { less, greater, power };
}
