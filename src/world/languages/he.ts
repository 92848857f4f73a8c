import { he_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Hebrew. */
export const he = /* @__PURE__ */ defineLanguage('he', () => ({
  cldr: he_CLDR,
  and: ' ו',
  currencies: {
    INR: ['f:רופיה הודית|רופיות הודיות', 'f:פאיסה|פאיסות'],
    USD: ['m:', 'm:סנט|סנטים'],
    EUR: ['m:', 'm:סנט|סנטים'],
    GBP: ['f:', 'm:פני'],
    ILS: ['m:', 'f:אגורה|אגורות'],
  },
  shortNames: { ILS: 'שקל|שקלים' },
  numberWithNoun: [{ count: /^1$/, template: '{1} {0}' }],
  only: '{0} בלבד',
}));
