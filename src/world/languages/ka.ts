import { ka_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Georgian. */
export const ka = /* @__PURE__ */ defineLanguage('ka', () => ({
  cldr: ka_CLDR,
  and: ' და ',
  currencies: {
    INR: ['', 'პაისა'],
    USD: ['', 'ცენტი'],
    EUR: ['', 'ცენტი'],
    GBP: ['', 'პენსი'],
    GEL: ['', 'თეთრი'],
  },
  shortNames: { GEL: 'ლარი' },
}));
