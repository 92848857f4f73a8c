import type { LanguagePack, ReadingWords } from './language-pack.js';

/** Malayalam, with atomic chillu letters. Model-written; no native speaker has reviewed it. */
export const ml: LanguagePack = {
  language: 'ml',
  nativeDigits: 'mlym',
  // Stems leave off the final ് or ം, which gives way to റ്റി or ത്തി before a remainder and to ാമത്തെ in an ordinal.
  // Only 1 by itself becomes ഒരു: 21 and 101 keep ഒന്ന് before a noun.
  rules: `
%%stem:
പൂജ്യ; ഒന്ന; രണ്ട; മൂന്ന; നാല; അഞ്ച; ആറ; ഏഴ; എട്ട; ഒമ്പത;
പത്ത; പതിനൊന്ന; പന്ത്രണ്ട; പതിമൂന്ന; പതിനാല; പതിനഞ്ച; പതിനാറ; പതിനേഴ; പതിനെട്ട; പത്തൊമ്പത;
20: <%%tens<[്തി>%%unit>];
90: തൊണ്ണൂറ[്റി>%%unit>];
%%tens:
2: ഇരുപത; മുപ്പത; നാല്പത; അമ്പത; അറുപത; എഴുപത; എൺപത;
%%unit:
1: യൊന്ന; രണ്ട; മൂന്ന; നാല; യഞ്ച; യാറ; യേഴ; യെട്ട; യൊമ്പത;
%%hundreds:
1: നൂറ; ഇരുനൂറ; മുന്നൂറ; നാനൂറ; അഞ്ഞൂറ; അറുനൂറ; എഴുനൂറ; എണ്ണൂറ;
%%thousands:
1: ആയിര; രണ്ടായിര; മൂവായിര; നാലായിര; അയ്യായിര; ആറായിര; ഏഴായിര; എണ്ണായിര; ഒമ്പതിനായിര;
പതിനായിര; =%%stem=ായിര; 15: പതിനയ്യായിര; =%%stem=ായിര; 19: പത്തൊമ്പതിനായിര;
20: <%%tens<[്ത>%%unit-thousands>|ിനായിര];
90: തൊണ്ണൂറ[്റ>%%unit-thousands>|ായിര];
%%unit-thousands:
1: ി=%%unit=ായിര; 5: യ്യായിര; ി=%%unit=ായിര; 9: ിയൊമ്പതിനായിര;
%cardinal:
പൂജ്യം; =%%stem=്;
100: <%%hundreds<[്റി >>|്];
900: തൊള്ളായിര[ത്തി >>|ം];
1000: <%%thousands<[ത്തി >>|ം];
100000: <%before-noun< ലക്ഷ[ത്തി >>|ം];
10000000: <%before-noun< കോടി[ >>];
%before-noun:
പൂജ്യം; ഒരു; =%cardinal=;
%ordinal:
=%%stem=ാമത്തെ;
100: <%%hundreds<[്റി >>|ാമത്തെ];
900: തൊള്ളായിര[ത്തി >>|ാമത്തെ];
1000: <%%thousands<[ത്തി >>|ാമത്തെ];
100000: <%before-noun< ലക്ഷ[ത്തി >>|ാമത്തെ];
10000000: <%before-noun< കോടി[ >>|യാമത്തെ];`,
  // Loans from Hindi, which stay unchanged before a remainder, as കോടി does.
  traditionalRules: `
%cardinal:
1000000000: <%before-noun< അരബ്[ >>];
100000000000: <%before-noun< ഖരബ്[ >>];
10000000000000: <%before-noun< നീൽ[ >>];
1000000000000000: <%before-noun< പദ്മ[ >>];
100000000000000000: <%before-noun< ശംഖ്[ >>];
%ordinal:
1000000000: <%before-noun< അരബ[് >>|ാമത്തെ];
100000000000: <%before-noun< ഖരബ[് >>|ാമത്തെ];
10000000000000: <%before-noun< നീ[ൽ >>|ലാമത്തെ];
1000000000000000: <%before-noun< പദ്മ[ >>|ാമത്തെ];
100000000000000000: <%before-noun< ശംഖ[് >>|ാമത്തെ];`,
  units: {
    thousand: 'ആയിരം',
    lakh: 'ലക്ഷം',
    crore: 'കോടി',
    lakhCrore: 'ലക്ഷം കോടി',
    traditional: ['അരബ്', 'ഖരബ്', 'നീൽ', 'പദ്മ', 'ശംഖ്'],
  },
  phrases: {
    rupee: 'രൂപ',
    paisa: 'പൈസ',
    indianRupee: 'ഇന്ത്യൻ രൂപ',
    and: '',
    minus: 'മൈനസ്',
    plus: 'പ്ലസ്',
    point: 'ദശാംശം',
    only: '{0} മാത്രം',
  },
};

export const mlReading: ReadingWords = {
  scales: {
    2: 'നൂറ് നൂറ്റി',
    3: 'ആയിരം ആയിരത്തി',
    5: 'ലക്ഷം ലക്ഷത്തി',
    6: 'ദശലക്ഷം ദശലക്ഷത്തി മില്യൺ',
    7: 'കോടി',
    9: 'ബില്യൺ',
  },
  // This means "a hundred or so", and not ten hundred.
  refused: 'പത്തുനൂറ്',
  ordinary: 'ഒരര്',
  numbers: {
    12: 'പന്തിരണ്ട്',
    13: 'പതിമ്മൂന്ന്',
    14: 'പതിന്നാല്',
    80: 'എമ്പത്',
    2000: 'ഈരായിരം ഈരായിരത്തി',
    12000: 'പന്തീരായിരം പന്തീരായിരത്തി',
    80000: 'എമ്പതിനായിരം എമ്പതിനായിരത്തി',
  },
  tens: {
    20: 'ഇരുപത്തി',
    30: 'മുപ്പത്തി',
    40: 'നാല്പത്തി',
    50: 'അമ്പത്തി',
    60: 'അറുപത്തി',
    70: 'എഴുപത്തി',
    80: 'എൺപത്തി എമ്പത്തി',
    90: 'തൊണ്ണൂറ്റി',
  },
  phrases: {
    rupee: 'രൂ രൂപാ രൂപയും ഉറുപ്പിക',
    paisa: 'പൈസാ പൈസയും',
    minus: 'ന്യൂനം നെഗറ്റീവ്',
    point: 'പോയിന്റ് പോയന്റ്',
  },
  fractions: { oneAndHalf: 'ഒന്നര', twoAndHalf: 'രണ്ടര', halfAfter: 'അര' },
  sameLetters: [
    // A chillu is one letter, or its consonant with a virama and a joiner.
    ['ൺ', 'ണ്'],
    ['ൻ', 'ന്'],
    ['ൽ', 'ല്'],
    // The final half vowel is also written ു or ു്, as in രണ്ടു.
    ['ു', '്'],
    ['ന്പത', 'മ്പത'],
    ['ല്പ്പ', 'ല്പ'],
    ['ന്നൂറ', 'നൂറ'],
    ['മൂവായിര', 'മൂന്നായിര'],
    ['എണ്ണായിര', 'എട്ടായിര'],
    ['ഞ്ചായിര', 'യ്യായിര'],
  ],
  elidedVowels: 'ി',
  // A glide before a vowel, or the doubling of a first consonant, as in നൂറ്റിപ്പത്ത്.
  linkingLetters: 'യ ത പ ക',
  endings: 'ത്ത യ ുടെ ും ിന് ിന്റെ ിൽ ില് ിലധികം ിലേറെ ിലേക്ക് ോളം ക്ക് ്ക്ക് ാണ് ായി മായി വരെ കൾ കള്',
  dropsBeforeEnding: 'ം',
  openStems: {
    rupee: 'രൂപയ രൂപക്ക രൂപകൊ രൂപേട രൂപവീത രൂപവരെ',
    5: 'ലക്ഷത്ത ലക്ഷമ ലക്ഷവ',
    7: 'കോടിയാ കോടിയി കോടിയു കോടിയോ കോടിക്കു',
  },
  labels: 'ആകെ തുക അക്ഷരത്തിൽ',
  rangeJoiners: 'മുതൽ',
  respectively: 'യഥാക്രമം',
  counted:
    'പേർ പേര ആളു ജനങ്ങ ഭാരതീയ ഇന്ത്യക്കാ ഇന്ത്യാക്കാ സ്ത്രീ കുട്ടി വിദ്യാർ കർഷക കുടുംബ യൂസർ ഉപയോക്താ യാത്രക്കാ വോട്ട തൊഴില തൊഴിൽ വീടുക ചെടി അക്കൗണ്ടുക വിഡിയോ ടൺ കിലോ ലിറ്റർ ഏക്കർ ഹെക്ട വർഷ',
  currencies: 'ഡോള യൂറോ പൗണ്ട ദിർഹ റിയാ റൂബി',
  beforeCounted: 'അധികം പുതിയ യുഎസ്',
};
