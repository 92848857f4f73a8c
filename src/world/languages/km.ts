import { km_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Khmer. */
export const km = /* @__PURE__ */ defineLanguage('km', () => ({
  cldr: km_CLDR,
  and: ' ',
  currencies: {
    INR: ['', 'ប៉ៃសា'],
    USD: ['', 'សេន'],
    EUR: ['', 'សេន'],
    GBP: ['', 'ផេន'],
    KHR: ['', 'សេន'],
  },
  shortNames: { KHR: 'រៀល' },
  numberWithNoun: [{ template: '{0}{1}' }],
  only: '{0}គត់',
}));
