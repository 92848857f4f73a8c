import type { LanguagePack, ReadingWords } from './language-pack.js';

/** Hindi, model-written. Ordinals are masculine. Compounds are regular, so 101st ends in एकवाँ, not पहला. */
export const hi: LanguagePack = {
  language: 'hi',
  nativeDigits: 'deva',
  rules: `
%cardinal:
शून्य; एक; दो; तीन; चार; पाँच; छह; सात; आठ; नौ;
दस; ग्यारह; बारह; तेरह; चौदह; पंद्रह; सोलह; सत्रह; अठारह; उन्नीस;
बीस; इक्कीस; बाईस; तेईस; चौबीस; पच्चीस; छब्बीस; सत्ताईस; अट्ठाईस; उनतीस;
तीस; इकतीस; बत्तीस; तैंतीस; चौंतीस; पैंतीस; छत्तीस; सैंतीस; अड़तीस; उनतालीस;
चालीस; इकतालीस; बयालीस; तैंतालीस; चौवालीस; पैंतालीस; छियालीस; सैंतालीस; अड़तालीस; उनचास;
पचास; इक्यावन; बावन; तिरेपन; चौवन; पचपन; छप्पन; सत्तावन; अट्ठावन; उनसठ;
साठ; इकसठ; बासठ; तिरेसठ; चौंसठ; पैंसठ; छियासठ; सड़सठ; अड़सठ; उनहत्तर;
सत्तर; इकहत्तर; बहत्तर; तिहत्तर; चौहत्तर; पचहत्तर; छिहत्तर; सतहत्तर; अठहत्तर; उनासी;
अस्सी; इक्यासी; बयासी; तिरासी; चौरासी; पचासी; छियासी; सत्तासी; अट्ठासी; नवासी;
नब्बे; इक्यानबे; बानबे; तिरानबे; चौरानबे; पंचानबे; छियानबे; सत्तानबे; अट्ठानबे; निन्यानबे;
100: << सौ[ >>];
1000: << हज़ार[ >>];
100000: << लाख[ >>];
10000000: << करोड़[ >>];
%ordinal:
शून्यवाँ; पहला; दूसरा; तीसरा; चौथा; पाँचवाँ; छठा; =%cardinal=वाँ;`,
  traditionalRules: `
%cardinal:
1000000000: << अरब[ >>];
100000000000: << खरब[ >>];
10000000000000: << नील[ >>];
1000000000000000: << पद्म[ >>];
100000000000000000: << शंख[ >>];`,
  units: {
    thousand: 'हज़ार',
    lakh: 'लाख',
    crore: 'करोड़',
    lakhCrore: 'लाख करोड़',
    traditional: ['अरब', 'खरब', 'नील', 'पद्म', 'शंख'],
  },
  phrases: {
    rupee: { one: 'रुपया', other: 'रुपये' },
    paisa: { one: 'पैसा', other: 'पैसे' },
    indianRupee: { one: 'भारतीय रुपया', other: 'भारतीय रुपये' },
    and: '',
    // Beside an amount, the textbook ऋण and धन also mean "loan" and "money", so they are not signs here.
    minus: 'माइनस',
    plus: 'प्लस',
    point: 'दशमलव',
    only: '{0} मात्र',
  },
};

/**
 * Hindi in Devanagari and in Latin letters. Left out as uncertain: "sath" and "saath" (7 or 60), "satar" and
 * "sattara" (17 or 70), and "nil", "no" and "tera", which state other numbers in English.
 */
export const hiReading: ReadingWords = {
  // Plurals such as हज़ारों, "thousands of", are left out, since they state no exact amount.
  scales: {
    2: 'सौ sau sou',
    3: 'हज़ार सहस्र hazaar hazar hajaar hajar hazzar',
    5: 'लाख lakh laakh lakhs lac lacs',
    6: 'मिलियन',
    7: 'करोड़ करोर crore crores karod karor karore karodh karorh',
    9: 'अरब बिलियन arab',
    11: 'खरब kharab',
    12: 'ट्रिलियन',
    13: 'नील neel',
    15: 'पद्म padma padam',
    17: 'शंख संख shankh',
  },
  // These mean "about a lakh", not a lakh and one.
  refused: 'हज़ारेक लाखेक करोड़ेक',
  numbers: {
    0: 'ज़ीरो सिफ़र shunya shoonya',
    1: 'ek',
    2: 'do',
    3: 'teen tin',
    4: 'chaar char',
    5: 'पाच paanch panch paach',
    6: 'छः छ छे छै छहः chhah chhe chheh chah che cheh chhai',
    7: 'saat',
    8: 'aath ath',
    9: 'nau',
    10: 'das dus',
    11: 'ग्यारा इग्यारह gyarah gyaarah gyara gyaara giyarah',
    12: 'बारा barah baarah bara baara',
    13: 'terah',
    14: 'चौदा chaudah chauda choudah chodah',
    15: 'पन्द्रह पंद्रा pandrah pandra pandarah',
    16: 'सोला solah sola',
    17: 'सत्तरह satrah satra satarah',
    18: 'अट्ठारह अठ्ठारह अठारा atharah athaarah attharah athara',
    19: 'उनीस unnis unnees unnish unees',
    20: 'bees bis',
    21: 'इकीस',
    24: 'चोबीस',
    25: 'पचीस pachchis pachchees pacchis pacchees pachis pachees',
    26: 'छबीस',
    27: 'सताईस',
    28: 'अठाईस अठ्ठाईस',
    29: 'उनत्तीस उंतीस',
    30: 'tees tis',
    31: 'इकत्तीस',
    32: 'बतीस',
    33: 'तेंतीस तेतीस',
    36: 'छतीस',
    39: 'उनचालीस उंतालीस',
    40: 'chalis chaalis chalees chaalees',
    42: 'बियालीस',
    43: 'तिरालीस तेतालीस तेंतालीस',
    44: 'चौंतालीस चवालीस चौआलीस',
    46: 'छयालीस',
    49: 'उनंचास उन्नचास उंचास उनपचास',
    50: 'pachas pachaas pachchas pachchaas',
    51: 'इकावन',
    53: 'तिरपन त्रेपन',
    54: 'चौव्वन चौअन',
    57: 'सतावन',
    58: 'अठावन अठ्ठावन',
    60: 'saatth',
    63: 'तिरसठ त्रेसठ',
    66: 'छयासठ',
    67: 'सरसठ',
    70: 'sattar',
    71: 'इकत्तर',
    75: 'पिचहत्तर पचत्तर',
    76: 'छियत्तर छहत्तर',
    77: 'सतत्तर',
    78: 'अठत्तर',
    79: 'उन्यासी उन्नासी',
    80: 'assi assee',
    81: 'इकासी',
    82: 'बियासी',
    85: 'पिच्चासी पिचासी पच्चासी',
    86: 'छयासी',
    87: 'सतासी सत्यासी',
    88: 'अठासी अठ्ठासी अठ्यासी',
    90: 'नब्वे नव्वे nabbe nabbey',
    91: 'इकानबे',
    92: 'बयानबे',
    95: 'पचानबे पिचानबे पच्चानबे',
    96: 'छयानबे',
    97: 'सतानबे संतानबे',
    98: 'अठानबे अठ्ठानबे अंठानबे',
    99: 'निन्नानबे निनानबे',
  },
  phrases: {
    rupee:
      'रुपए रुपयों रुपिया रुपैया रुपय रूपया रूपये रूपए रु रू rupee rupees rupaya rupaye rupay rupae rupaiya rupaiye rupya rupye rupiya rupiye',
    paisa: 'पैसों paisa paise paisey',
    and: 'और एवं तथा aur and',
    minus: 'ऋणात्मक minus',
    plus: 'धनात्मक plus',
    point: 'पॉइंट प्वाइंट पाइंट dashamlav point',
    only: 'केवल सिर्फ़ matra maatra keval kewal sirf only',
  },
  fractions: {
    oneAndHalf: 'डेढ़ डेड़ dedh derh ded',
    twoAndHalf: 'ढाई ढाइ अढ़ाई dhai dhaai dhaee dhayi adhai arhai',
    quarterMore: 'सवा सावा sawa sava sawaa savaa',
    halfMore: 'साढ़े साड़े sadhe saadhe sade saade sarhe saarhe sadhey',
    quarterLess: 'पौने पौन पौना पोने paune pone poune pauney paun pauna',
  },
  // These cover चालिस, the nineties in -नवे, and a nasal dropped as in पैतीस or चौसठ.
  sameLetters: [
    ['ीस', 'िस'],
    ['नवे', 'नबे'],
    ['ैं', 'ै'],
    ['ौं', 'ौ'],
  ],
  openStems: { rupee: 'रुपय रूपय रुपए रूपए' },
  labels: 'कुल राशि रकम धनराशि शब्दों में',
  rangeJoiners: 'से लेकर या se',
  respectively: 'क्रमश',
  counted:
    'लोग महिला छात्र विद्यार्थ बच्च किसान परिवार घर ग्राहक दर्शक यूजर कर्मचार श्रद्धालु यात्र युवा उम्मीदवार अभ्यर्थ मतदाता वोट देशवास भारतीय नागरिक मरीज मामल केस पद नौकर रोजगार वैकेंस शेयर यूनिट टन किलो लीटर मीटर फीट हेक्टेयर एकड़ वर्ष साल गाड़ वाहन पौध पेड़ डोज खात गाँव गांव शौचालय सिपाह जवान शिक्षक आबादी जनसंख्या व्यू फॉलोअ सब्सक्राइब बुकिंग टिकट पाकिस्तानी नेपाली श्रीलंका',
  currencies: 'दीनार दिनार फ्रैंक डॉलर डालर यूरो पाउंड पौंड दिरहम रियाल युआन येन रूबल',
  beforeCounted: 'से भी अधिक ज़्यादा ऊपर करीब के नए नई नये गरीब अमेरिकी',
};
