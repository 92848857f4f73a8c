import { my_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Burmese. */
export const my = /* @__PURE__ */ defineLanguage('my', () => ({
  cldr: my_CLDR,
  and: ' ',
  currencies: {
    INR: ['', 'ပိုင်ဆာ'],
    USD: ['', 'ဆင့်'],
    EUR: ['', 'ဆင့်'],
    GBP: ['', 'ပဲနိ'],
    MMK: ['', 'ပြား'],
  },
  shortNames: { MMK: 'ကျပ်' },
  only: '{0} တိတိ',
}));
