import type { LanguagePack, ReadingWords } from './language-pack.js';

/** Kannada. Model-written, and not reviewed by a native speaker. */
export const kn: LanguagePack = {
  language: 'kn',
  nativeDigits: 'knda',
  // 1 to 999 end in -u, which drops before the ordinal suffix and where a unit is joined to its tens.
  // Before 3 and 4 the tens end in -a within a longer number (ಇಪ್ಪತ್ತಮೂರು) and drop it in a number below 100
  // (ಇಪ್ಪತ್ತ್ಮೂರು): public tables attest each form only in that place.
  // A scale word takes the genitive before a remainder: ನೂರ, ಸಾವಿರದ, ಲಕ್ಷದ, ಕೋಟಿಯ.
  rules: `
%%stem:
1: ಒಂದ; ಎರಡ; ಮೂರ; ನಾಲ್ಕ; ಐದ; ಆರ; ಏಳ; ಎಂಟ; ಒಂಬತ್ತ;
ಹತ್ತ; ಹನ್ನೊಂದ; ಹನ್ನೆರಡ; ಹದಿಮೂರ; ಹದಿನಾಲ್ಕ; ಹದಿನೈದ; ಹದಿನಾರ; ಹದಿನೇಳ; ಹದಿನೆಂಟ; ಹತ್ತೊಂಬತ್ತ;
20: <%%tens<[>%%joined>];
100: <%%hundreds<[ >>];
%%joined:
1: ೊಂದ; ೆರಡ; ಮೂರ; ನಾಲ್ಕ; ೈದ; ಾರ; ೇಳ; ೆಂಟ; ೊಂಬತ್ತ;
%%hundreds:
1: ನೂರ; ಇನ್ನೂರ; ಮುನ್ನೂರ; ನಾನೂರ; ಐನೂರ; ಆರುನೂರ; ಏಳುನೂರ; ಎಂಟುನೂರ; ಒಂಬೈನೂರ;
%cardinal:
ಸೊನ್ನೆ; =%%number=;
20: <%%tens<[>%%joined-alone>]ು;
100: =%%number=;
%%tens:
2: ಇಪ್ಪತ್ತ; ಮೂವತ್ತ; ನಲವತ್ತ; ಐವತ್ತ; ಅರವತ್ತ; ಎಪ್ಪತ್ತ; ಎಂಬತ್ತ; ತೊಂಬತ್ತ;
%%joined-alone:
1: =%%joined=; 3: ್=%%joined=; 5: =%%joined=;
%%number:
1: =%%stem=ು;
1000: << ಸಾವಿರ[ದ >>];
100000: << ಲಕ್ಷ[ದ >>];
10000000: << ಕೋಟಿ[ಯ >>];
%ordinal:
ಸೊನ್ನೆನೇ; ಮೊದಲನೇ; =%%nth=;
%%nth:
1: =%%stem=ನೇ;
1000: <%%number< ಸಾವಿರ[ದ >>|ನೇ];
100000: <%%number< ಲಕ್ಷ[ದ >>|ನೇ];
10000000: <%%number< ಕೋಟಿ[ಯ >>|ನೇ];`,
  // Loan words, declined like ಲಕ್ಷ.
  traditionalRules: `
%%number:
1000000000: << ಅರಬ[ದ >>];
100000000000: << ಖರಬ[ದ >>];
10000000000000: << ನೀಲ[ದ >>];
1000000000000000: << ಪದ್ಮ[ದ >>];
100000000000000000: << ಶಂಖ[ದ >>];
%%nth:
1000000000: <%%number< ಅರಬ[ದ >>|ನೇ];
100000000000: <%%number< ಖರಬ[ದ >>|ನೇ];
10000000000000: <%%number< ನೀಲ[ದ >>|ನೇ];
1000000000000000: <%%number< ಪದ್ಮ[ದ >>|ನೇ];
100000000000000000: <%%number< ಶಂಖ[ದ >>|ನೇ];`,
  units: {
    thousand: 'ಸಾವಿರ',
    lakh: 'ಲಕ್ಷ',
    crore: 'ಕೋಟಿ',
    lakhCrore: 'ಲಕ್ಷ ಕೋಟಿ',
    traditional: ['ಅರಬ', 'ಖರಬ', 'ನೀಲ', 'ಪದ್ಮ', 'ಶಂಖ'],
  },
  phrases: {
    // A neuter noun needs no plural after a number.
    rupee: 'ರೂಪಾಯಿ',
    paisa: 'ಪೈಸೆ',
    indianRupee: { one: 'ಭಾರತೀಯ ರೂಪಾಯಿ', other: 'ಭಾರತೀಯ ರೂಪಾಯಿಗಳು' },
    and: '',
    minus: 'ಮೈನಸ್',
    plus: 'ಪ್ಲಸ್',
    point: 'ಬಿಂದು',
    only: '{0} ಮಾತ್ರ',
  },
};

export const knReading: ReadingWords = {
  scales: {
    2: 'ನೂರು ನೂರ ನೂರಾ',
    3: 'ಸಾವಿರ ಸಾವಿರಾ ಸಾವಿರದ ಸಾವಿರದಾ ಸಾವ್ರ ಸಾವ್ರದ',
    5: 'ಲಕ್ಷ ಲಕ್ಷದ ಲಕ್ಷದಾ',
    6: 'ಮಿಲಿಯನ್ ದಶಲಕ್ಷ ದಶಲಕ್ಷದ',
    7: 'ಕೋಟಿ ಕೋಟಿಯ ಕೋಟಿಯಾ',
    9: 'ಅರಬ ಅರಬದ ಬಿಲಿಯನ್ ಶತಕೋಟಿ ಶತಕೋಟಿಯ',
    11: 'ಖರಬ ಖರಬದ',
    12: 'ಟ್ರಿಲಿಯನ್',
    13: 'ನೀಲ ನೀಲದ',
    15: 'ಪದ್ಮ ಪದ್ಮದ',
    17: 'ಶಂಖ ಶಂಖದ',
  },
  mayOpen: 'ಸಾವಿರದ ಸಾವಿರದಾ ಸಾವ್ರದ',
  // These usually mean "hundreds" and "thousands", not 106 and 1006.
  refused: 'ನೂರಾರು ಸಾವಿರಾರು',
  numbers: {
    0: 'ಶೂನ್ಯ',
    7: 'ಯೋಳು',
    400: 'ನಾಲ್ನೂರು ನಾಲ್ನೂರ',
    900: 'ಒಂಬಯ್ನೂರು ಒಂಬಯ್ನೂರ',
  },
  tens: {
    20: 'ಇಪ್ಪತ್ತ',
    30: 'ಮೂವತ್ತ',
    40: 'ನಲವತ್ತ',
    50: 'ಐವತ್ತ',
    60: 'ಅರವತ್ತ',
    70: 'ಎಪ್ಪತ್ತ',
    80: 'ಎಂಬತ್ತ',
    90: 'ತೊಂಬತ್ತ',
  },
  phrases: {
    rupee: 'ರೂ ರು ರೂಗಳು ರೂಪಾಯಿಗಳು ರೂಪಾಯಿಗಳನ್ನು ರೂಪಾಯಿಯ ರೂಪಾಯ್ ರುಪಾಯಿ',
    paisa: 'ಪೈ ಪೈಸಾ ಪೈಸ ಪೈಸೆಗಳು ಪೈಸೆಗಳನ್ನು',
    and: 'ಮತ್ತು ಹಾಗೂ',
    point: 'ಪಾಯಿಂಟ್ ದಶಮಾಂಶ',
    only: 'ಕೇವಲ',
  },
  fractions: { oneAndHalf: 'ಒಂದೂವರೆ', twoAndHalf: 'ಎರಡೂವರೆ', halfAfter: 'ವರೆ' },
  // As in ಎಂಭತ್ತು, ರುಪಾಯಿ, ಇಪ್ಪತ್ನಾಲ್ಕು, ನಾನ್ನೂರು and ಮೂವ್ವತ್ತು.
  sameLetters: [
    ['ಭ', 'ಬ'],
    ['ಊ', 'ಉ'],
    ['ತ್ತ', 'ತ'],
    ['ನ್ನ', 'ನ'],
    ['ವ್ವ', 'ವ'],
    // Other forms of 4, 40 and 60, alone or inside a longer word.
    ['ನಾಕು', 'ನಾಲ್ಕು'],
    ['ನಾಲಕ್ಕು', 'ನಾಲ್ಕು'],
    ['ನಾಲುಕು', 'ನಾಲ್ಕು'],
    ['ನಲುವತ', 'ನಲವತ'],
    ['ನಾಲ್ವತ', 'ನಲವತ'],
    ['ರುವತ', 'ರವತ'],
  ],
  elidedVowels: 'ಉ',
  endings: 'ಕ್ಕೆ ಕ್ಕೂ ಕ್ಕಿಂತ ಕ್ಕಾಗಿ ಗೆ ಗೂ ಗಿಂತ ಗಾಗಿ ಗಳ ಗಳು ಗಳಿ ದ ಯ ಲ್ಲಿ ನ್ನು ವನ್ನು ವರೆಗೆ ವರೆಗೂ ಷ್ಟು ದೊಳಗೆ ದೊಳಗಿನ ಯೊಳಗೆ ದಿಂದ ಯಿಂದ ಲೂ',
  rangeJoiners: 'ರಿಂದ ಅಥವಾ',
  counted:
    'ಜನ ಮಂದಿ ಭಾರತೀಯರ ದೇಶವಾಸಿ ಮಹಿಳೆ ಮಕ್ಕಳ ವಿದ್ಯಾರ್ಥಿ ರೈತ ಕುಟುಂಬ ಗ್ರಾಹಕ ಬಳಕೆದಾರ ನೌಕರ ಉದ್ಯೋಗ ಹುದ್ದೆ ಭಕ್ತ ಮತ ಮನೆಗಳ ಖಾತೆಗಳ ಯುನಿಟ್ ಷೇರು ಟನ್ ಕಿಲೋ ಲೀಟರ್ ಎಕರೆ ಹೆಕ್ಟೇರ್ ಕ್ಯೂಸೆಕ್ ವರ್ಷ ವೀಕ್ಷಣೆ ಡಾಲರ ಯುರೋ ಪೌಂಡ್',
  beforeCounted: 'ಹೆಚ್ಚು ಅಧಿಕ ಹೊಸ ಅಮೆರಿಕನ್',
};
