import { am_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Amharic. */
export const am = /* @__PURE__ */ defineLanguage('am', () => ({
  cldr: am_CLDR,
  and: ' ከ',
  currencies: {
    INR: ['', 'ፓይሳ'],
    USD: ['', 'ሳንቲም'],
    EUR: ['', 'ሳንቲም'],
    GBP: ['', 'ፔንስ'],
    ETB: ['', 'ሳንቲም'],
  },
  shortNames: { ETB: 'ብር' },
  only: '{0} ብቻ',
  // CLDR's rules say "two ten" for twenty, so they are replaced.
  rules: `
%spellout-cardinal:
-x: ሲቀነስ >>; x.x: << ነጥብ >>;
ዜሮ; አንድ; ሁለት; ሶስት; አራት; አምስት; ስድስት; ሰባት; ስምንት; ዘጠኝ; አስር; 11: አስራ >>;
20: ሃያ[ >>]; 30: ሰላሳ[ >>]; 40: አርባ[ >>]; 50: ሃምሳ[ >>]; 60: ስልሳ[ >>]; 70: ሰባ[ >>]; 80: ሰማንያ[ >>]; 90: ዘጠና[ >>];
100: << መቶ[ >>]; 1000: << ሺህ[ >>]; 1000000: << ሚሊዮን[ >>]; 1000000000: << ቢሊዮን[ >>]; 1000000000000: << ትሪሊዮን[ >>];`,
}));
