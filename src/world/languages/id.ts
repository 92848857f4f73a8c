import { id_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Indonesian. */
export const id = /* @__PURE__ */ defineLanguage('id', () => ({
  cldr: id_CLDR,
  and: ' ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'sen'],
    EUR: ['', 'sen'],
    GBP: ['', 'peni'],
    IDR: ['', 'sen'],
  },
  shortNames: { IDR: 'rupiah' },
  corrections: [['negatif', 'minus']],
}));
