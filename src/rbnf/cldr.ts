import { invalidOption, quote, typeError } from '../errors.js';
import { PARENTS, RULES } from '../generated/cldr-rules.js';
import { canonicalLocale } from '../options/canonical-locale.js';
import { hasOwn } from '../older-runtimes.js';

const GROUPS = ['SpelloutRules', 'OrdinalRules', 'NumberingSystemRules'];

/** The content of one JSON file of the `cldr-rbnf` package. */
export interface CldrRuleData {
  rbnf: {
    identity?: { language?: string; script?: string; territory?: string };
    rbnf: Record<string, Record<string, unknown>>;
  };
}

export function cldrLocales(): string[] {
  return Object.keys(RULES).sort();
}

/** A locale's spell-out, ordinal and numbering-system rules, each from the nearest locale that has them. */
export function cldrRules(tag: string): string {
  const locale = canonicalLocale(tag);
  const [language = 'und'] = locale.baseName.split('-');
  const { region = '' } = locale;
  const { script = '' } = locale.maximize();
  const regional = `${language}-${region}`;
  // The locales to look in, nearest first: for pt-AO, that is pt-PT and then pt.
  const chain = [regional, PARENTS[regional], `${language}-${script}`, language, PARENTS[language]].filter(
    (name): name is string => name !== undefined && hasOwn(RULES, name),
  );
  if (chain.length === 0)
    throw invalidOption(
      `CLDR has no number rules for ${quote(tag)}; getSupportedLocales() lists those it has`,
    );
  const nearestRules = (group: string): string | undefined =>
    [...chain, 'und'].map((name) => RULES[name]?.[group]).find(Boolean);
  return GROUPS.map(nearestRules).join('');
}

/** The rule text and the locale of a `cldr-rbnf` file. */
export function readCldrData(data: CldrRuleData): [rules: string, tag: string] {
  const { identity, rbnf: groups } = (data as Partial<CldrRuleData> | null | undefined)?.rbnf ?? {};
  const sets = Object.values(groups ?? {}).flatMap((group) => Object.entries(Object(group) as object));
  const lines = sets.flatMap(([name, rules]) => {
    if (!name.startsWith('%') || !Array.isArray(rules)) return [];
    return [`${name}:`, ...rules.map(toRuleText)];
  });
  if (lines.length === 0)
    throw typeError('invalid-rules', `Expected the content of a cldr-rbnf JSON file, not ${quote(data)}`);
  const { language = 'und', script, territory } = identity ?? {};
  return [lines.join('\n'), [language, script, territory].filter(Boolean).join('-')];
}

/** A file has each rule as a pair such as `["20", "twenty;"]`, or as its text. */
function toRuleText(rule: unknown): string {
  const text = [rule].flat().join(': ');
  // The text ends in exactly one semicolon.
  return text.replace(/;?\s*$/, ';');
}
