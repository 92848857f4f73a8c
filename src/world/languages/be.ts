import { be_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Belarusian. */
export const be = /* @__PURE__ */ defineLanguage('be', () => ({
  cldr: be_CLDR,
  and: ' ',
  currencies: {
    INR: ['f:', 'f:пайса|пайсы|пайс'],
    USD: ['m:', 'm:цэнт|цэнты|цэнтаў'],
    EUR: ['m:', 'm:цэнт|цэнты|цэнтаў'],
    GBP: ['m:', 'm:пенс|пенсы|пенсаў'],
    BYN: ['m:', 'f:капейка|капейкі|капеек'],
  },
  shortNames: { BYN: 'рубель|рублі|рублёў' },
  // CLDR has a Latin i in some words.
  corrections: [[/(?<=\p{sc=Cyrillic})i/gu, 'і']],
}));
