import { de_CLDR, de_CH_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** German. */
export const de = /* @__PURE__ */ defineLanguage('de', () => ({
  cldr: de_CLDR,
  and: ' und ',
  currencies: {
    INR: ['f:', 'm:Paisa|Paise'],
    USD: ['m:', 'm:Cent'],
    EUR: ['m:', 'm:Cent'],
    GBP: ['n:', 'm:Penny|Pence'],
    CHF: ['m:', 'm:Rappen'],
  },
  shortNames: { CHF: 'Franken' },
  variants: { CH: { cldr: de_CH_CLDR } },
}));
