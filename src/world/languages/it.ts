import { it_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Italian. */
export const it = /* @__PURE__ */ defineLanguage('it', () => ({
  cldr: it_CLDR,
  and: ' e ',
  currencies: {
    INR: ['f:', 'f:paisa|paise'],
    USD: ['money:', 'money:centesimo|centesimi'],
    EUR: ['money:', 'money:centesimo|centesimi'],
    GBP: ['f:', 'money:penny|pence'],
    CHF: ['money:', 'money:centesimo|centesimi'],
  },
  shortNames: { CHF: 'franco|franchi' },
  // Whole millions take a preposition: "un milione di euro".
  numberWithNoun: [{ count: /0{6}$/, template: '{0} di {1}' }],
  // The `money` rule set: before a noun, "uno" becomes "un" only where the whole number is 1.
  rules: `
%spellout-cardinal-money: zero; un; =%spellout-numbering=;`,
  defaultGender: 'money',
}));
