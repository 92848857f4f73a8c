import { az_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Azerbaijani. */
export const az = /* @__PURE__ */ defineLanguage('az', () => ({
  cldr: az_CLDR,
  and: ' ',
  currencies: {
    INR: ['', 'paysa'],
    USD: ['', 'sent'],
    EUR: ['', 'sent'],
    GBP: ['', 'pens'],
    AZN: ['', 'qəpik'],
  },
  shortNames: { AZN: 'manat' },
  corrections: [
    ['əksi', 'mənfi'],
    ['atmış', 'altmış'],
    ['səqsən', 'səksən'],
    ['100: << yüz[ >>];', '100: yüz[ >>]; 200: << yüz[ >>];'],
    ['1000: << min[ >>];', '1000: min[ >>]; 2000: << min[ >>];'],
  ],
}));
