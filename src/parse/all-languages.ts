import { planForOptions } from '../format/inr-format.js';
import { PACKS, withReading } from '../locales/packs.js';
import { Lexicon } from './figures/lexicon.js';
import type { EntryLanguages } from './reading-context.js';

/** The words of every built-in language, so that whatever `INRFormat` writes can be read without a locale. */
export const FULL_LEXICON = /* @__PURE__ */ new Lexicon(/* @__PURE__ */ PACKS.map(withReading));

/** The languages of the main entry. */
export const ALL_LANGUAGES: EntryLanguages = { planFor: planForOptions, lexiconFor: () => FULL_LEXICON };
