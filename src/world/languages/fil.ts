import { fil_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Filipino. */
export const fil = /* @__PURE__ */ defineLanguage('fil', () => ({
  cldr: fil_CLDR,
  and: ' at ',
  currencies: {
    INR: ['', 'paisa'],
    USD: ['', 'sentimo'],
    EUR: ['', 'sentimo'],
    GBP: ['', 'peni'],
    PHP: ['', 'sentimo'],
  },
  shortNames: { PHP: 'piso' },
  // CLDR's words have stress marks, which ordinary writing leaves out.
  corrections: [
    [/[áàâ]/g, 'a'],
    [/[íî]/g, 'i'],
    [/[óô]/g, 'o'],
    [/[úû]/g, 'u'],
  ],
  // The linker between a number and its noun depends on the number's last letter.
  numberWithNoun: [
    { words: /[aeiou]$/, template: '{0}ng {1}' },
    { words: /n$/, template: '{0}g {1}' },
    { template: '{0} na {1}' },
  ],
  only: '{0} lamang',
}));
