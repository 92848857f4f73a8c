import { fa_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Persian. */
export const fa = /* @__PURE__ */ defineLanguage('fa', () => ({
  cldr: fa_CLDR,
  and: ' و ',
  currencies: {
    INR: ['', 'پیسه'],
    USD: ['', 'سنت'],
    EUR: ['', 'سنت'],
    GBP: ['', 'پنی'],
    IRR: ['', 'دینار'],
  },
  shortNames: { IRR: 'ریال' },
  only: 'فقط {0}',
}));
