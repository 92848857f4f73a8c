import { yue_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Cantonese, with the financial numerals for money. */
export const yue = /* @__PURE__ */ defineLanguage('yue', () => ({
  cldr: yue_CLDR,
  // 零 marks a missing tenths digit, as in 1.05.
  and: [{ count: /^0[1-9]/, template: '零' }],
  currencies: {
    INR: ['', '派沙'],
    USD: ['', '美分'],
    EUR: ['', '歐分'],
    GBP: ['', '便士'],
    HKD: ['港元', 'tenths:'],
  },
  shortNames: { HKD: '元' },
  defaultGender: 'financial',
  numberWithNoun: [{ template: '{0}{1}' }],
  afterWholeAmount: '整',
  zeroRupees: false,
  corrections: [['10: 拾[>>];', '10: 壹拾[>>];']],
  // The `tenths` rule set writes the minor units as 角 (tenths) and 分 (hundredths), so they need no noun.
  rules: `
%spellout-cardinal-tenths: 0: =%spellout-cardinal-financial=分; 10: <%spellout-cardinal-financial<角[>>];`,
}));
