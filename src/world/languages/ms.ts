import { ms_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Malay. */
export const ms = /* @__PURE__ */ defineLanguage('ms', () => ({
  cldr: ms_CLDR,
  and: ' ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'sen'],
    EUR: ['', 'sen'],
    GBP: ['', 'peni'],
    MYR: ['', 'sen'],
    SGD: ['', 'sen'],
  },
  shortNames: { MYR: 'ringgit', SGD: 'dolar' },
  corrections: [
    ['sejuta', 'satu juta'],
    ['kosong', 'sifar'],
  ],
  only: '{0} sahaja',
}));
