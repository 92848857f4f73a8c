import { is_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Icelandic. */
export const is = /* @__PURE__ */ defineLanguage('is', () => ({
  cldr: is_CLDR,
  and: ' og ',
  currencies: {
    INR: ['f:', 'f:paísa|paísur'],
    USD: ['m:', 'n:sent'],
    EUR: ['f:', 'n:sent'],
    GBP: ['n:', 'n:pens'],
    ISK: ['f:', 'm:eyrir|aurar'],
  },
  shortNames: { ISK: 'króna|krónur' },
  corrections: [
    ['<hundrað', '< $$(cardinal,one{hundrað}other{hundruð})$$'],
    [/millión(ur)?/g, '$$(cardinal,one{milljón}other{milljónir})$$'],
    ['ein milliarð[', 'einn milljarður['],
    [/feminine< milliarður/g, 'masculine< $$(cardinal,one{milljarður}other{milljarðar})$$'],
    [/billión(ur)?/g, '$$(cardinal,one{billjón}other{billjónir})$$'],
  ],
}));
