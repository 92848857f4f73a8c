// Cuts CLDR's rules and currency names down to what the entries in src/world/languages use.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const LANGUAGE_FOLDER = new URL('../src/world/languages/', import.meta.url);
/** Matches the rule sets that a speller asks for, such as "%spellout-cardinal-feminine". */
const USED_SETS =
  /^%spellout-(numbering|cardinal(-(masculine|feminine|neuter|common|financial|sinokorean))?|ordinal(-(masculine|common|sinokorean-count))?)$/;
/** Matches the name of a rule set within a rule: "%spellout-numbering" or "%%tens". */
const SET_NAME = /%[%\w-]+/g;
/** Matches the heading of a rule set that only a language with genders has. */
const GENDERED_SET = /-(feminine|neuter):/;
/** Matches "{ de_CH_CLDR, de_CLDR } from '../../generated", and captures the names. */
const GENERATED_IMPORT = /\{([^{}]*)\} from '..\/..\/generated/;
/** Matches "INR". */
const CURRENCY_CODE = /\b[A-Z]{3}\b/g;

/** Removes soft hyphens and zero-width spaces, which should not end up in an invoice. */
const removeInvisible = (text) => text.replace(/[\u00ad\u200b]/g, '');

/** Keeps the rule sets that are used, and those that they refer to. */
function pruneRules(text) {
  // Each rule set starts on a new line, with its name and a colon.
  const setTexts = removeInvisible(text).split(/^(?=%)/m);
  const sets = new Map(setTexts.map((set) => [set.slice(0, set.indexOf(':')), set]));

  const used = new Set([...sets.keys()].filter((name) => USED_SETS.test(name)));
  // The loop also visits the names that it adds.
  for (const name of used) {
    for (const [referred] of sets.get(name).matchAll(SET_NAME)) used.add(referred);
  }
  return [...used].map((name) => sets.get(name)).join('');
}

/** A currency's names by plural category, from fields such as "displayName-count-one". Those equal to `other` are left out. */
function pluralNames(fields) {
  const other = fields['displayName-count-other'] ?? fields.displayName;
  const names = { other: removeInvisible(other) };
  for (const [key, name] of Object.entries(fields)) {
    const [, category] = key.split('-count-');
    if (category && name !== other) names[category] = removeInvisible(name);
  }
  return names;
}

function readNames(locale, codes) {
  const { currencies } = require(`cldr-numbers-full/main/${locale}/currencies.json`).main[locale].numbers;
  const named = codes.filter((code) => currencies[code]?.displayName);
  return Object.fromEntries(named.map((code) => [code, pluralNames(currencies[code])]));
}

/** The currency that each region uses today. */
function findHomeCurrencies(periods) {
  const homes = {};
  for (const [region, list] of Object.entries(periods)) {
    const current = list.find(({ to, tender }) => tender && !to);
    if (current) homes[region] = current.code;
  }
  return homes;
}

/** The locales whose data a language's file imports: `de_CH_CLDR` gives "de_CH". */
function importedLocales(source) {
  const [, names = ''] = GENERATED_IMPORT.exec(source) ?? [];
  return names.match(/\w+(?=_CLDR)/g) ?? [];
}

/** The source of a module with the currency of each region, and the data of each locale that a language imports. */
export function worldData(rules, periods) {
  const homes = findHomeCurrencies(periods);
  const lines = [
    "import type { CldrData } from '../world/grammar.js';",
    `export const HOME_CURRENCIES: Partial<Record<string, string>> = ${JSON.stringify(homes)};`,
  ];

  for (const file of readdirSync(LANGUAGE_FOLDER)) {
    const source = readFileSync(new URL(file, LANGUAGE_FOLDER), 'utf8');
    for (const name of importedLocales(source)) {
      const locale = name.replaceAll('_', '-');
      const pruned = pruneRules(rules[locale].SpelloutRules);
      // With genders, a name can be used only if the language's file gives its gender. Without, all names can.
      const codes = GENDERED_SET.test(pruned) ? source.match(CURRENCY_CODE) : Object.values(homes);
      const data = { rules: pruned, names: readNames(locale, [...new Set(codes)].sort()) };
      lines.push(`export const ${name}_CLDR: CldrData = ${JSON.stringify(data)};`);
    }
  }
  return lines.join('\n');
}
