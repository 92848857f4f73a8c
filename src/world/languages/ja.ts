import { ja_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Japanese. */
export const ja = /* @__PURE__ */ defineLanguage('ja', () => ({
  cldr: ja_CLDR,
  and: '',
  currencies: {
    INR: ['インドルピー', 'パイサ'],
    USD: ['', 'セント'],
    EUR: ['', 'セント'],
    GBP: ['', 'ペンス'],
    JPY: ['', '銭'],
  },

  numberWithNoun: [{ template: '{0}{1}' }],
  corrections: [['0: 〇;', '0: 零;']],
  only: '金{0}也',
}));
