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
  plain: { NOK: 'krone|kroner' },
});

/** Norwegian Bokmål, under both its subtags. */
export const nb = /* @__PURE__ */ defineLanguage('nb', entry);
export const no = /* @__PURE__ */ defineLanguage('no', entry);
