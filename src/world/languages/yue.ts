import { yue_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Cantonese, with the financial numerals for money. */
export const yue = /* @__PURE__ */ defineLanguage('yue', () => ({
  cldr: yue_CLDR,
  and: [{ count: /^0[1-9]/, write: '零' }],
  currencies: {
    INR: ['', '派沙'],
    USD: ['', '美分'],
    EUR: ['', '歐分'],
    GBP: ['', '便士'],
    HKD: ['港元', 'tenths:'],
  },
  plain: { HKD: '元' },
  usualGender: 'financial',
  counted: [{ write: '{0}{1}' }],
  whole: '整',
  zeroRupees: false,
  mend: [['10: 拾[>>];', '10: 壹拾[>>];']],
  rules: `
%spellout-cardinal-tenths: 0: =%spellout-cardinal-financial=分; 10: <%spellout-cardinal-financial<角[>>];`,
}));
