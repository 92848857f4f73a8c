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
  plain: { CHF: 'franco|franchi' },
  counted: [{ count: /0{6}$/, write: '{0} di {1}' }],
  // Only 1 itself is shortened before a noun.
  rules: `
%spellout-cardinal-money: zero; un; =%spellout-numbering=;`,
  usualGender: 'money',
}));
