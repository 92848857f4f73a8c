import { pl_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Polish. */
export const pl = /* @__PURE__ */ defineLanguage('pl', () => ({
  cldr: pl_CLDR,
  and: ' ',
  currencies: {
    INR: ['f:', 'f:pajsa|pajsy|pajs'],
    USD: ['m:', 'm:cent|centy|centów'],
    EUR: ['n:', 'm:cent|centy|centów'],
    GBP: ['m:', 'm:pens|pensy|pensów'],
    PLN: ['m:', 'm:grosz|grosze|groszy'],
  },
  shortNames: { PLN: 'złoty|złote|złotych' },
}));
