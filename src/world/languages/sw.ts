import { sw_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Swahili. */
export const sw = /* @__PURE__ */ defineLanguage('sw', () => ({
  cldr: sw_CLDR,
  and: ' na ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'senti'],
    EUR: ['', 'senti'],
    GBP: ['', 'peni'],
    KES: ['', 'senti'],
    TZS: ['', 'senti'],
    UGX: ['', 'senti'],
  },
  shortNames: { KES: 'shilingi', TZS: 'shilingi', UGX: 'shilingi' },
  numberWithNoun: [{ template: '{1} {0}' }],
  only: '{0} tu',
}));
