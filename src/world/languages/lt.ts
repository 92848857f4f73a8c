import { lt_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Lithuanian. */
export const lt = /* @__PURE__ */ defineLanguage('lt', () => ({
  cldr: lt_CLDR,
  and: ' ir ',
  currencies: {
    INR: ['f:', 'f:paisa|paisos|paisų'],
    USD: ['m:', 'm:centas|centai|centų'],
    EUR: ['m:', 'm:centas|centai|centų'],
    GBP: ['m:', 'm:pensas|pensai|pensų'],
  },

  corrections: [['mīnus', 'minus']],
}));
