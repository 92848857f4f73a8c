import { vi_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Vietnamese. */
export const vi = /* @__PURE__ */ defineLanguage('vi', () => ({
  cldr: vi_CLDR,
  and: ' và ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'xu'],
    EUR: ['', 'xu'],
    GBP: ['', 'xu'],
    VND: ['', 'xu'],
  },
  shortNames: { VND: 'đồng' },
  corrections: [['4: tư;', '4: bốn;']],
  only: '{0} chẵn',
}));
