import { da_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Danish. */
export const da = /* @__PURE__ */ defineLanguage('da', () => ({
  cldr: da_CLDR,
  and: ' og ',
  currencies: {
    INR: ['c:', 'c:paisa'],
    USD: ['c:', 'c:cent'],
    EUR: ['c:', 'c:cent'],
    GBP: ['n:', 'c:penny|pence'],
    DKK: ['c:', 'c:øre'],
  },
  shortNames: { DKK: 'krone|kroner' },
  defaultGender: 'c',
  corrections: [['tusinde[', 'tusind[']],
}));
