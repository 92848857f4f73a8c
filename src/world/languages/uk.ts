import { uk_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Ukrainian. */
export const uk = /* @__PURE__ */ defineLanguage('uk', () => ({
  cldr: uk_CLDR,
  and: ' ',
  currencies: {
    INR: ['f:', 'f:пайса|пайси|пайс'],
    USD: ['m:', 'm:цент|центи|центів'],
    EUR: ['m:', 'm:цент|центи|центів'],
    GBP: ['m:', 'm:пенс|пенси|пенсів'],
    UAH: ['f:', 'f:копійка|копійки|копійок'],
  },
  shortNames: { UAH: 'гривня|гривні|гривень' },
  corrections: [['ʼ', "'"]],
}));
