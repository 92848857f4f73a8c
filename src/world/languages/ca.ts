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

  // Whole millions take a preposition: "un milió de lliures", or "d'euros" before a vowel.
  numberWithNoun: [
    { count: /0{6}$/, noun: /^[aeiou]/, template: "{0} d'{1}" },
    { count: /0{6}$/, template: '{0} de {1}' },
  ],
}));
