// Writes src/generated: CLDR's data in the shape that the engine reads, and one entry for each language pack.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { LANGUAGES } from './entries.js';
import { worldData } from './world-data.js';

const require = createRequire(import.meta.url);
const folder = new URL('../src/generated/', import.meta.url);
const rulesFolder = join(dirname(require.resolve('cldr-rbnf/package.json')), 'rbnf');
const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental[name];

function write(name, code) {
  writeFileSync(new URL(`${name}.ts`, folder), `// Written by scripts/generate.js.\n${code}\n`);
}

/** CLDR's spelling rules, by language tag and then by group, such as `SpelloutRules`. */
function readRules() {
  const rules = {};
  for (const file of readdirSync(rulesFolder).sort()) {
    // Matches "de_CH-SpelloutRules.txt".
    const [, locale, group] = /^(\w+)-(\w+)\.txt$/.exec(file) ?? [];
    if (!locale) continue;
    const tag = locale === 'root' ? 'und' : locale.replaceAll('_', '-');
    rules[tag] = { ...rules[tag], [group]: readFileSync(join(rulesFolder, file), 'utf8') };
  }
  return rules;
}

/** For each region, the currencies that it has had, and when. */
function readPeriods() {
  const toPeriod = ([code, { _from, _to, _tender }]) => ({
    code,
    from: _from,
    to: _to,
    tender: _tender !== 'false',
  });
  const regions = Object.entries(supplemental('currencyData').region);
  return Object.fromEntries(
    regions.map(([region, list]) => [region, list.flatMap(Object.entries).map(toPeriod)]),
  );
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const language of LANGUAGES) write(language, `export { ${language} } from '../locales/${language}.js';`);

const rules = readRules();
const periods = readPeriods();
const parents = Object.entries(supplemental('parentLocales').parentLocale).filter(
  ([, parent]) => parent !== 'und' && parent in rules,
);
write(
  'cldr-rules',
  `export const RULES: Record<string, Partial<Record<string, string>>> = ${JSON.stringify(rules)};
export const PARENTS: Partial<Record<string, string>> = ${JSON.stringify(Object.fromEntries(parents))};`,
);
write(
  'cldr-currencies',
  `import type { CurrencyPeriod } from '../currency/territories.js';
export const PERIODS: Record<string, readonly CurrencyPeriod[]> = ${JSON.stringify(periods)};`,
);
write('cldr-world', worldData(rules, periods));
