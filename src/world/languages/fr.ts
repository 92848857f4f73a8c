import { fr_CLDR, fr_BE_CLDR, fr_CH_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** French. */
export const fr = /* @__PURE__ */ defineLanguage('fr', () => ({
  cldr: fr_CLDR,
  and: ' et ',
  currencies: {
    INR: ['f:', 'm:paisa|paisas'],
    USD: ['m:', 'm:cent|cents'],
    EUR: ['m:', 'm:centime|centimes'],
    GBP: ['f:', 'm:penny|pence'],
    CAD: ['m:', 'm:cent|cents'],
    CHF: ['m:', 'm:centime|centimes'],
    DZD: ['m:', 'm:centime|centimes'],
    MAD: ['m:', 'm:centime|centimes'],
    MGA: ['m:'],
    XAF: ['m:', 'm:centime|centimes'],
    XOF: ['m:', 'm:centime|centimes'],
  },
  shortNames: {
    CAD: 'dollar|dollars',
    CHF: 'franc|francs',
    DZD: 'dinar|dinars',
    MAD: 'dirham|dirhams',
    MGA: 'ariary',
    XAF: 'franc CFA|francs CFA',
    XOF: 'franc CFA|francs CFA',
  },
  // Whole millions take a preposition: "un million de roupies", or "d'euros" before a vowel.
  numberWithNoun: [
    { count: /0{6}$/, noun: /^[aeiou]/i, template: "{0} d'{1}" },
    { count: /0{6}$/, template: '{0} de {1}' },
  ],
  variants: {
    BE: {
      cldr: fr_BE_CLDR,
      corrections: [
        [
          '100: cent[ >>];\n200: << cent[ >>];',
          '80: quatre-vingt[->>]; 90: nonante[->%%et-un>]; 100: cent[ >>]; 200: << cent[ >>];',
        ],
      ],
    },
    CH: { cldr: fr_CH_CLDR },
  },
}));
