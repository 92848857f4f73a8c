import { no_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';
import type { LanguageEntry } from '../grammar.js';

const entry = (): LanguageEntry => ({
  cldr: no_CLDR,
  and: ' og ',
  currencies: {
    INR: ['m:', 'm:paisa'],
    USD: ['m:', 'm:cent'],
    EUR: ['m:', 'm:cent'],
    GBP: ['n:', 'm:penny|pence'],
    NOK: ['m:', 'm:øre'],
  },
  shortNames: { NOK: 'krone|kroner' },
});

/** Norwegian Bokmål, for the subtag `nb`. */
export const nb = /* @__PURE__ */ defineLanguage('nb', entry);
/** Norwegian Bokmål, for the subtag `no`. */
export const no = /* @__PURE__ */ defineLanguage('no', entry);
