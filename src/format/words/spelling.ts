import type { Whole } from '../../decimal/decimal.js';
import { type LanguagePack, westernOf } from '../../locales/language-pack.js';
import { memoizeByObject } from '../../memoize.js';
import { compileRules } from '../../rbnf/compile-rules.js';
import { emptyRuleSet, type RuleSet } from '../../rbnf/rules.js';
import { spellWhole } from '../../rbnf/spell-whole.js';
import type { SpellingOptions } from '../settings/options.js';

/** The rule sets of a language pack. */
interface Spelling {
  /** Spells a number that stands alone. */
  cardinal: RuleSet;
  /** Spells a number before a noun, such as "Rupees". Some languages use other forms there. */
  beforeNoun: RuleSet;
  ordinal: RuleSet;
}

function compileSpelling(...texts: string[]): Spelling {
  const sets = compileRules(texts);
  // A set that the pack lacks has no rules, which is an error only once it is asked to spell.
  const named = (name: string): RuleSet => sets.get(name) ?? emptyRuleSet(name);
  return {
    cardinal: named('%cardinal'),
    ordinal: named('%ordinal'),
    beforeNoun: sets.get('%before-noun') ?? named('%cardinal'),
  };
}

const inCrores = /* @__PURE__ */ memoizeByObject((pack: LanguagePack) => compileSpelling(pack.rules));
const inTraditionalUnits = /* @__PURE__ */ memoizeByObject((pack: LanguagePack) =>
  compileSpelling(pack.rules, pack.traditionalRules),
);

const inMillions = /* @__PURE__ */ memoizeByObject((pack: LanguagePack) =>
  compileSpelling(westernOf(pack).rules),
);

/** Compiles a pack's rules on first use. */
export function spellingOf(pack: LanguagePack, { largeUnits, system }: SpellingOptions = {}): Spelling {
  if (system === 'western') return inMillions(pack);
  return largeUnits === 'traditional' ? inTraditionalUnits(pack) : inCrores(pack);
}

export function spellOrdinal(pack: LanguagePack, options: SpellingOptions, whole: Whole): string {
  return restyle(spellWhole(spellingOf(pack, options).ordinal, whole), options, true);
}

/** Whether the options change the words from the title case and hyphens that the rules write. */
export function isRestyled({ letterCase = 'title', hyphens }: SpellingOptions): boolean {
  return letterCase !== 'title' || hyphens === false;
}

/** Applies `letterCase` and `hyphens` to words in title case. `opens` tells whether they start the sentence. */
export function restyle(words: string, { letterCase, hyphens }: SpellingOptions, opens: boolean): string {
  const text = hyphens === false ? words.replaceAll('-', ' ') : words;
  if (letterCase === 'upper') return text.toUpperCase();
  if (letterCase === 'lower') return text.toLowerCase();
  if (letterCase !== 'sentence') return text;
  // This matches the "F" of "Five". An abbreviation such as "US" does not match, and keeps its capitals.
  return text.replace(/\p{Lu}(?=\p{Ll})/gu, (letter, index: number) =>
    opens && index === 0 ? letter : letter.toLowerCase(),
  );
}
