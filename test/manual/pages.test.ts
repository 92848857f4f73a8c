import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { HyperFormula } from 'hyperformula';
import * as ours from 'inr-format';
import { registerINRFunctions } from 'inr-format/hyperformula';
import * as peer from 'to-indian-currency';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../support/arbitraries.js';
import { outcomeOf } from '../support/errors.js';
import { inProject } from '../support/files.js';
import { expectSectionWorks, read } from '../support/manual.js';

const PAGES = [
  'README.md',
  ...readdirSync(inProject('docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

/** The sections that have code or commands. A reader may start at any of them, so each must work by itself. */
const SECTIONS = PAGES.flatMap((page) =>
  read(page)
    .split(/^(?=## )/m)
    .filter((section) => /^```(js|console)$/m.test(section))
    .map((section) => [page, section.split('\n')[0], section]),
);

/** The names by which a link reaches a page's headings: "Word's own fields" is `words-own-fields`. */
function anchorsOf(page) {
  const headings = read(page).match(/(?<=^#+ ).*/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The cells of each table row that starts with code, without their backticks. */
function rows(page) {
  return read(page)
    .match(/^\| `.*/gm)
    .map((row) => row.replaceAll('`', '').slice(2, -2).split(' | '));
}

test.each(SECTIONS)('%s, %s gives the results that it shows', (page, heading, section) =>
  expectSectionWorks(section),
);

test('every link to a heading finds it', () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)#([^)]+)\)/g)].map(([, path, anchor]) => ({
      page,
      target: path === '' ? page : join(dirname(page), path),
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).toEqual([]);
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
  const samples = rows('docs/reference/languages.md')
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
