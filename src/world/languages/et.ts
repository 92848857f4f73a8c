import { et_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Estonian. */
export const et = /* @__PURE__ */ defineLanguage('et', () => ({
  cldr: et_CLDR,
  and: ' ja ',
  currencies: {
    INR: ['', 'paisa|paisat'],
    USD: ['', 'sent|senti'],
    EUR: ['', 'sent|senti'],
    GBP: ['', 'penn|penni'],
  },

  corrections: [['1000: << tuhat[ >>];', '1000: tuhat[ >>]; 2000: << tuhat[ >>];']],
}));
