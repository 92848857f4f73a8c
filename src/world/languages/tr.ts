import { tr_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Turkish. */
export const tr = /* @__PURE__ */ defineLanguage('tr', () => ({
  cldr: tr_CLDR,
  and: ' ',
  currencies: {
    INR: ['', 'paysa'],
    USD: ['', 'sent'],
    EUR: ['', 'sent'],
    GBP: ['', 'peni'],
    TRY: ['', 'kuruş'],
  },
  shortNames: { TRY: 'lira' },
  only: 'yalnız {0}',
}));
