import { ru_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Russian. */
export const ru = /* @__PURE__ */ defineLanguage('ru', () => ({
  cldr: ru_CLDR,
  and: ' ',
  currencies: {
    INR: ['f:', 'f:пайса|пайсы|пайс'],
    USD: ['m:', 'm:цент|цента|центов'],
    EUR: ['m:', 'm:цент|цента|центов'],
    GBP: ['m:', 'm:пенс|пенса|пенсов'],
    RUB: ['m:', 'f:копейка|копейки|копеек'],
    KZT: ['m:', 'm:тиын|тиына|тиынов'],
    BYN: ['m:', 'f:копейка|копейки|копеек'],
  },
  shortNames: { RUB: 'рубль|рубля|рублей', KZT: 'тенге', BYN: 'рубль|рубля|рублей' },
}));
