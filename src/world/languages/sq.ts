import { sq_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Albanian. */
export const sq = /* @__PURE__ */ defineLanguage('sq', () => ({
  cldr: sq_CLDR,
  and: ' e ',
  currencies: {
    INR: ['f:', 'f:paisa'],
    USD: ['m:', 'm:cent'],
    EUR: ['f:', 'm:cent'],
    GBP: ['f:', 'm:peni'],
    ALL: ['m:', 'f:qindarkë|qindarka'],
  },
  shortNames: { ALL: 'lek|lekë' },
  corrections: [
    ['miliar[', 'miliard['],
    ['miliarë', 'miliardë'],
  ],
}));
