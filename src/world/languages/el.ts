import { el_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Greek. */
export const el = /* @__PURE__ */ defineLanguage('el', () => ({
  cldr: el_CLDR,
  and: ' και ',
  currencies: {
    INR: ['f:', 'f:πάισα'],
    USD: ['n:', 'n:σεντ'],
    EUR: ['n:', 'n:λεπτό|λεπτά'],
    GBP: ['f:', 'f:πένα|πένες'],
  },

  corrections: [
    ['εννενήντα', 'ενενήντα'],
    ['χίλιάδες', 'χιλιάδες'],
  ],
  defaultGender: 'n',
}));
