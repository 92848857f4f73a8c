import { hu_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Hungarian. */
export const hu = /* @__PURE__ */ defineLanguage('hu', () => ({
  cldr: hu_CLDR,
  and: ' ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'cent'],
    EUR: ['', 'cent'],
    GBP: ['', 'penny'],
    HUF: ['', 'fillér'],
  },
  shortNames: { HUF: 'forint' },
}));
