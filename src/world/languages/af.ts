import { af_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Afrikaans. */
export const af = /* @__PURE__ */ defineLanguage('af', () => ({
  cldr: af_CLDR,
  and: ' en ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'sent'],
    EUR: ['', 'sent'],
    GBP: ['', 'pennie|pennies'],
    ZAR: ['', 'sent'],
  },
  shortNames: { ZAR: 'rand' },
}));
