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
  plain: { PHP: 'piso' },
  // Running text has no stress marks.
  mend: [
    [/[áàâ]/g, 'a'],
    [/[íî]/g, 'i'],
    [/[óô]/g, 'o'],
    [/[úû]/g, 'u'],
  ],
  counted: [
    { words: /[aeiou]$/, write: '{0}ng {1}' },
    { words: /n$/, write: '{0}g {1}' },
    { write: '{0} na {1}' },
  ],
  only: '{0} lamang',
}));
