import { nl_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Dutch. */
export const nl = /* @__PURE__ */ defineLanguage('nl', () => ({
  cldr: nl_CLDR,
  and: ' en ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'cent'],
    EUR: ['', 'cent'],
    GBP: ['', 'penny|pence'],
    SRD: ['', 'cent'],
  },
  shortNames: { SRD: 'dollar' },
}));
