import { hr_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Croatian. */
export const hr = /* @__PURE__ */ defineLanguage('hr', () => ({
  cldr: hr_CLDR,
  and: ' i ',
  currencies: {
    INR: ['f:', 'f:paisa|paise|paisa'],
    USD: ['m:', 'm:cent|centa|centi'],
    EUR: ['m:', 'm:cent|centa|centi'],
    GBP: ['f:', 'm:peni|penija'],
  },

  corrections: [
    [' i >>', ' >>'],
    [/(?<=< )tisuć[ae]/g, '$$(cardinal,few{tisuće}other{tisuća})$$'],
    [/(?<=< )milijuna?/g, '$$(cardinal,one{milijun}other{milijuna})$$'],
    [/(?<=< )milijard[aei]/g, '$$(cardinal,one{milijarda}few{milijarde}other{milijardi})$$'],
  ],
}));
