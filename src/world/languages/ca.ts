import { ca_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Catalan. */
export const ca = /* @__PURE__ */ defineLanguage('ca', () => ({
  cldr: ca_CLDR,
  and: ' amb ',
  currencies: {
    INR: ['f:', 'f:paisa|paises'],
    USD: ['m:', 'm:centau|centaus'],
    EUR: ['m:', 'm:cèntim|cèntims'],
    GBP: ['f:', 'm:penic|penics'],
  },

  counted: [
    { count: /0{6}$/, noun: /^[aeiou]/, write: "{0} d'{1}" },
    { count: /0{6}$/, write: '{0} de {1}' },
  ],
}));
