// Cuts CLDR's rules and currency names down to what the entries in src/world/languages use.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const ENTRIES = new URL('../src/world/languages/', import.meta.url);
const USED_SETS =
  /^%spellout-(numbering|cardinal(-(masculine|feminine|neuter|common|financial|sinokorean))?|ordinal(-(masculine|common|sinokorean-count))?)$/;

/** Soft hyphens and zero-width spaces would be invisible characters in an invoice. */
const visible = (text) => text.replace(/[\u00ad\u200b]/g, '');

function pruneRules(text) {
  const sets = new Map(
    visible(text)
      .split(/^(?=%)/m)
      .map((set) => [set.slice(0, set.indexOf(':')), set]),
  );
  const used = new Set([...sets.keys()].filter((name) => USED_SETS.test(name)));
  for (const name of used) for (const [other] of sets.get(name).matchAll(/%[%\w-]+/g)) used.add(other);
  return [...used].map((name) => sets.get(name)).join('');
}

function readNames(locale, codes) {
  const { currencies } = require(`cldr-numbers-full/main/${locale}/currencies.json`).main[locale].numbers;
  const namesOf = (fields) => {
    const other = fields['displayName-count-other'] ?? fields.displayName;
    const counted = Object.entries(fields).filter(([key, name]) => key.includes('-count-') && name !== other);
    return Object.fromEntries(
      [['other', other], ...counted].map(([key, name]) => [key.replace(/.*-/, ''), visible(name)]),
    );
  };
  return Object.fromEntries(
    codes.filter((code) => currencies[code]?.displayName).map((code) => [code, namesOf(currencies[code])]),
  );
}

/** The text of a module that exports each locale which an entry imports, and the currency of each region. */
export function worldData(rules, periods) {
  const current = Object.entries(periods).map(([region, list]) => [
    region,
    list.find(({ to, tender }) => tender && !to)?.code,
  ]);
  const homes = Object.fromEntries(current.filter(([, code]) => code));
  const locales = readdirSync(ENTRIES).flatMap((file) => {
    const entry = readFileSync(new URL(file, ENTRIES), 'utf8');
    const [, imported = ''] = /\{([^{}]*)\} from '..\/..\/generated/.exec(entry) ?? [];
    return (imported.match(/\w+(?=_CLDR)/g) ?? []).map((name) => {
      const locale = name.replaceAll('_', '-');
      const pruned = pruneRules(rules[locale].SpelloutRules);
      const codes = /-(feminine|neuter):/.test(pruned) ? entry.match(/\b[A-Z]{3}\b/g) : Object.values(homes);
      return `export const ${name}_CLDR: CldrData = ${JSON.stringify({ rules: pruned, names: readNames(locale, [...new Set(codes)].sort()) })};`;
    });
  });
  return [
    "import type { CldrData } from '../world/grammar.js';",
    `export const HOME_CURRENCIES: Partial<Record<string, string>> = ${JSON.stringify(homes)};`,
    ...locales,
  ].join('\n');
}
