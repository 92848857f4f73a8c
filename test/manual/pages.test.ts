import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { HyperFormula } from 'hyperformula';
import * as ours from 'inr-format';
import { registerINRFunctions } from 'inr-format/hyperformula';
import * as peer from 'to-indian-currency';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../support/arbitraries.js';
import { shell } from '../support/command.js';
import { outcomeOf } from '../support/errors.js';
import { inProject } from '../support/files.js';
import { blocks, expectShownResults, project, read } from '../support/manual.js';

const PAGES = [
  'README.md',
  ...readdirSync(inProject('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const pagesWith = (language) => PAGES.filter((page) => blocks(page, language).length > 0);

/** The cells of each table row that starts with code, without their backticks. */
function rows(page) {
  return read(page)
    .match(/^\| `.*/gm)
    .map((row) => row.replaceAll('`', '').slice(2, -2).split(' | '));
}

test.each(pagesWith('js'))('the code of %s gives the results that it shows', (page) => {
  expectShownResults(blocks(page, 'js').join(''));
});

test.each(pagesWith('console'))('the commands of %s print what it shows', (page) => {
  const folder = project();
  for (const step of blocks(page, 'console').join('').split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.split('\n');
    expect(shell(command, folder), command).toEqual({ status: 0, output: lines.join('\n') });
  }
});

test('every link leads to a file that the package ships', () => {
  const targets = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
  );
  expect(targets).toEqual(expect.arrayContaining(PAGES.slice(1)));
  const shipped = ['README.md', 'LICENSE', ...JSON.parse(read('package.json')).files];
  const isShipped = (target) => shipped.includes(target.split(sep)[0]) && existsSync(inProject(target));
  expect(targets.filter((target) => !isShipped(target))).toEqual([]);
});

test.each(rows('docs/from-to-indian-currency.md'))('%s gave %s and gives %s', (call, before, now) => {
  const evaluate = (code, library = {}) => new Function('library', `with (library) return ${code}`)(library);
  expect(evaluate(call, peer)).toEqual(evaluate(before));
  expect(outcomeOf(() => evaluate(call, ours))).toEqual(
    now.startsWith('throws ') ? { refused: now.slice(7) } : evaluate(now),
  );
});

test('each language has its true sample', () => {
  const samples = rows('docs/languages.md')
    .slice(1)
    .map(([locale, , ...texts]) => [locale, texts]);
  const write = (locale) => [
    ours.toINR(150000, { locale, compact: 'long', numberingSystem: 'native' }),
    ours.toINR(125200.5, { locale, words: 'cheque' }),
  ];
  expect(Object.fromEntries(samples)).toEqual(
    Object.fromEntries(LANGUAGES.map((locale) => [locale, write(locale)])),
  );
});

test('the formulas give the results that are shown', () => {
  registerINRFunctions(HyperFormula);
  const table = rows('docs/spreadsheets.md');
  const engine = HyperFormula.buildFromArray(table, { licenseKey: 'gpl-v3' });
  expect(engine.getSheetValues(0).map(([result]) => String(result))).toEqual(table.map(([, shown]) => shown));
});
