import type { LanguagePack, ReadingWords } from './language-pack.js';

/**
 * Urdu, model-written, without vowel marks. Ordinals are masculine, and the last word of a compound takes its
 * own ordinal form. The ending stands apart in the nineties, because their final ے joins no letter after it.
 */
export const ur: LanguagePack = {
  language: 'ur',
  nativeDigits: 'arabext',
  rules: `
%cardinal:
صفر; ایک; دو; تین; چار; پانچ; چھ; سات; آٹھ; نو;
دس; گیارہ; بارہ; تیرہ; چودہ; پندرہ; سولہ; سترہ; اٹھارہ; انیس;
بیس; اکیس; بائیس; تئیس; چوبیس; پچیس; چھبیس; ستائیس; اٹھائیس; انتیس;
تیس; اکتیس; بتیس; تینتیس; چونتیس; پینتیس; چھتیس; سینتیس; اڑتیس; انتالیس;
چالیس; اکتالیس; بیالیس; تینتالیس; چوالیس; پینتالیس; چھیالیس; سینتالیس; اڑتالیس; انچاس;
پچاس; اکیاون; باون; ترپن; چون; پچپن; چھپن; ستاون; اٹھاون; انسٹھ;
ساٹھ; اکسٹھ; باسٹھ; تریسٹھ; چونسٹھ; پینسٹھ; چھیاسٹھ; سڑسٹھ; اڑسٹھ; انہتر;
ستر; اکہتر; بہتر; تہتر; چوہتر; پچھتر; چھہتر; ستتر; اٹھہتر; اناسی;
اسی; اکیاسی; بیاسی; تراسی; چوراسی; پچاسی; چھیاسی; ستاسی; اٹھاسی; نواسی;
نوے; اکانوے; بانوے; ترانوے; چورانوے; پچانوے; چھیانوے; ستانوے; اٹھانوے; ننانوے;
100: << سو[ >>];
1000: << ہزار[ >>];
100000: << لاکھ[ >>];
10000000: << کروڑ[ >>];
%ordinal:
صفرواں; پہلا; دوسرا; تیسرا; چوتھا; پانچواں; چھٹا; ساتواں; آٹھواں; نواں;
10: =%cardinal=واں;
90: =%cardinal= واں;
100: <%cardinal< سو[ >>|واں];
1000: <%cardinal< ہزار[ >>|واں];
100000: <%cardinal< لاکھ[ >>|واں];
10000000: <%cardinal< کروڑ[ >>|واں];`,
  traditionalRules: `
%cardinal:
1000000000: << ارب[ >>];
100000000000: << کھرب[ >>];
10000000000000: << نیل[ >>];
1000000000000000: << پدم[ >>];
100000000000000000: << سنکھ[ >>];
%ordinal:
1000000000: <%cardinal< ارب[ >>|واں];
100000000000: <%cardinal< کھرب[ >>|واں];
10000000000000: <%cardinal< نیل[ >>|واں];
1000000000000000: <%cardinal< پدم[ >>|واں];
100000000000000000: <%cardinal< سنکھ[ >>|واں];`,
  units: {
    thousand: 'ہزار',
    lakh: 'لاکھ',
    crore: 'کروڑ',
    lakhCrore: 'لاکھ کروڑ',
    traditional: ['ارب', 'کھرب', 'نیل', 'پدم', 'سنکھ'],
  },
  neighbour: { code: 'PKR' },
  phrases: {
    rupee: { one: 'روپیہ', other: 'روپے' },
    paisa: { one: 'پیسہ', other: 'پیسے' },
    indianRupee: { one: 'ہندوستانی روپیہ', other: 'ہندوستانی روپے' },
    and: '',
    minus: 'منفی',
    // The arithmetic جمع also means "deposited", so it is not a sign here.
    plus: 'مثبت',
    point: 'اعشاریہ',
    only: '{0} صرف',
  },
};

/**
 * Vowel marks are ignored and ھ is read as ہ, so spellings that then match another word are left out:
 * چھتر (76, or 74 as چہتر) and دھائی (2½, or "a ten" as دہائی).
 */
export const urReading: ReadingWords = {
  // Plurals such as ہزاروں, "thousands of", are left out, since they state no exact amount.
  scales: {
    2: 'سو صد',
    3: 'ہزار',
    5: 'لاکھ',
    6: 'ملین',
    7: 'کروڑ کروڈ کرور کڑوڑ',
    9: 'ارب بلین',
    11: 'کھرب',
    12: 'ٹریلین',
    13: 'نیل',
    15: 'پدم',
    17: 'سنکھ شنکھ',
  },
  numbers: {
    0: 'زیرو',
    5: 'پاںچ',
    6: 'چھے چھہ',
    19: 'اننیس',
    21: 'اککیس',
    22: 'بایس بائس باایس',
    23: 'تیئس تیئیس تےیس تےایس',
    26: 'چھببیس',
    27: 'ستایس ستائس ستاایس',
    28: 'اٹھایس اٹھائس اٹھاایس اٹایس',
    29: 'اونتیس',
    33: 'تیتیس',
    34: 'چوتیس',
    37: 'سنتیس',
    38: 'اٹھتیس',
    39: 'انچالیس اونتالیس',
    43: 'ترتالیس تیتالیس',
    44: 'چونتالیس',
    45: 'پنتالیس',
    47: 'سنتالیس',
    48: 'اٹھتالیس',
    49: 'اننچاس',
    51: 'اکاون',
    53: 'تریپن',
    54: 'چوون',
    63: 'ترسٹھ',
    64: 'چوسٹھ',
    67: 'سرسٹھ ستاسٹھ سڑساٹھ',
    68: 'اٹھسٹھ اٹھاسٹھ',
    75: 'پچھہتر',
    76: 'چھیہتر',
    77: 'ستہتر',
    78: 'اٹھتر',
    79: 'انیاسی',
    81: 'اکاسی',
    85: 'پچھاسی',
    90: 'نبے',
    91: 'اکیانوے',
    92: 'بیانوے',
    95: 'پنچانوے',
    99: 'نناوے ننیانوے',
    // The Persian یک is not read alone: a joined سوایک would then be both سو ایک and سوا یک.
    100: 'یکصد',
  },
  phrases: {
    rupee: 'روپئے روپیے روپیئے روپیا روپیوں روپوں',
    indian: 'بھارتی انڈین',
    paisa: 'پیسا پیسوں',
    and: 'اور',
    minus: 'مائنس',
    plus: 'پلس',
    point: 'عشاریہ پوائنٹ',
    // The word مبلغ, "the sum of", guards the start of an amount as "only" guards its end.
    only: 'فقط مبلغ',
  },
  fractions: {
    oneAndHalf: 'ڈیڑھ ڈیڑ ڈیڈھ',
    twoAndHalf: 'ڈھائی اڑھائی',
    quarterMore: 'سوا',
    halfMore: 'ساڑھے ساڑے ساڈھے',
    quarterLess: 'پونے پون پونا',
  },
  // These letters are written as escapes because they look alike.
  // An Arabic keyboard has one heh for Urdu's two, so all three are one letter.
  sameLetters: [
    ['\u064a', '\u06cc'], // Arabic yeh
    ['\u0649', '\u06cc'], // Dotless yeh
    ['\u0643', '\u06a9'], // Arabic kaf
    ['\u0647', '\u06c1'], // Arabic heh
    ['\u06be', '\u06c1'], // The heh of aspirates
    ['\u06cc\u0654', '\u0626'], // Yeh with a separate hamza
  ],
  openStems: { rupee: 'روپے روپئے روپیہ روپیے' },
  labels: 'کل رقم الفاظ میں',
  rangeJoiners: 'سے یا تا',
  respectively: 'بالترتیب',
  counted: 'لوگ افراد خواتین بچ طلب کسان خاندان کنب گھر کھلاڑ ووٹ ٹن کلو فٹ لیٹر ایکڑ سال پاکستانی',
  currencies: 'ڈالر یورو پاؤنڈ درہم ریال',
  beforeCounted: 'سے زیادہ زائد بھی امریکی',
};
