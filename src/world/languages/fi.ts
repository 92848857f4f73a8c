import { fi_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Finnish. */
export const fi = /* @__PURE__ */ defineLanguage('fi', () => ({
  cldr: fi_CLDR,
  and: ' ja ',
  currencies: {
    INR: ['', 'paisa|paisaa'],
    USD: ['', 'sentti|senttiä'],
    EUR: ['', 'sentti|senttiä'],
    GBP: ['', 'penny|pennyä'],
  },
}));
