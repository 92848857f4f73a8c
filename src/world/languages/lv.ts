import { lv_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Latvian. */
export const lv = /* @__PURE__ */ defineLanguage('lv', () => ({
  cldr: lv_CLDR,
  and: ' un ',
  currencies: {
    INR: ['f:', 'f:paisas|paisa|paisas'],
    USD: ['m:', 'm:centi|cents|centi'],
    EUR: ['m:', 'm:centi|cents|centi'],
    GBP: ['f:', 'm:pensi|penss|pensi'],
  },

  corrections: [
    [/(?<=< )tūkstoši/g, '$$(cardinal,one{tūkstotis}other{tūkstoši})$$'],
    [/(?<=< )(miljon|miljard|biljon)i/g, '$$(cardinal,one{$1s}other{$1i})$$'],
  ],
}));
