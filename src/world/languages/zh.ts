import { zh_CLDR, zh_Hant_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Chinese, with the financial numerals for money. */
export const zh = /* @__PURE__ */ defineLanguage('zh', () => ({
  cldr: zh_CLDR,
  // 零 marks a missing tenths digit, as in 1.05.
  and: [{ count: /^0[1-9]/, template: '零' }],
  currencies: {
    INR: ['', '派沙'],
    USD: ['', '美分'],
    EUR: ['', '欧分'],
    GBP: ['', '便士'],
    CNY: ['元', 'tenths:'],
  },
  shortNames: { CNY: '元', HKD: '元', TWD: '元' },
  defaultGender: 'financial',
  numberWithNoun: [{ template: '{0}{1}' }],
  afterWholeAmount: '整',
  zeroRupees: false,
  corrections: [['10: 拾[>>];', '10: 壹拾[>>];']],
  // The `tenths` rule set writes the minor units as 角 (tenths) and 分 (hundredths), so they need no noun.
  rules: `
%spellout-cardinal-tenths: 0: =%spellout-cardinal-financial=分; 10: <%spellout-cardinal-financial<角[>>];`,
  variants: {
    Hant: {
      cldr: zh_Hant_CLDR,
      currencies: {
        INR: ['', '派沙'],
        USD: ['', '美分'],
        EUR: ['', '歐分'],
        GBP: ['', '便士'],
        CNY: ['元人民幣', 'tenths:'],
        HKD: ['港元', 'tenths:'],
        TWD: ['元新台幣', 'tenths:'],
      },
    },
  },
}));
