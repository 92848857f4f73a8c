import { sv_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Swedish. */
export const sv = /* @__PURE__ */ defineLanguage('sv', () => ({
  cldr: sv_CLDR,
  and: ' och ',
  currencies: {
    INR: ['m:', 'm:paisa'],
    USD: ['m:', 'm:cent'],
    EUR: ['m:', 'm:cent'],
    GBP: ['n:', 'm:penny|pence'],
    SEK: ['m:', 'n:öre'],
  },
  shortNames: { SEK: 'krona|kronor' },
}));
