import { ko_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Korean. */
export const ko = /* @__PURE__ */ defineLanguage('ko', () => ({
  cldr: ko_CLDR,
  and: ' ',
  currencies: {
    INR: ['', '파이사'],
    USD: ['', '센트'],
    EUR: ['', '센트'],
    GBP: ['', '펜스'],
    KRW: ['', '전'],
  },
  shortNames: { KRW: '원' },
  defaultGender: 'sinokorean',
  // A name of one syllable, such as 원, is joined to its number.
  numberWithNoun: [{ noun: /^.$/, template: '{0}{1}' }],
  only: '금 {0}정',
}));
