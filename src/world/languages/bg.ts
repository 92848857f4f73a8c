import { bg_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Bulgarian. */
export const bg = /* @__PURE__ */ defineLanguage('bg', () => ({
  cldr: bg_CLDR,
  and: ' и ',
  currencies: {
    INR: ['f:', 'f:пайса|пайси'],
    USD: ['m:', 'm:цент|цента'],
    EUR: ['n:', 'm:цент|цента'],
    GBP: ['f:', 'n:пени|пенса'],
    BGN: ['m:лев|лева', 'f:стотинка|стотинки'],
  },
}));
