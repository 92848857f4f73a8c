// Installs the package into empty projects, from its tarball and from its git URL, and uses it as a user does.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ENTRIES, importName } from './entries.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'inr-package-'));
const names = Object.keys(ENTRIES).map(importName);
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const MAX_INSTALL_BYTES = 28e6;

/** The part that the ES module and the CommonJS program share. */
const PROGRAM = `
  const handlebars = createHandlebars(Handlebars);
  console.log(handlebars.compile('<<inr amount compact=true>>')({ amount: 150000 }));
  console.log(new main.INRFormat('hi', { words: true }).format(500000));
  for (const { toINR, tryParse } of [main, lite])
    console.log(['1.5L'].map(tryParse).map(({ value }) => value).map(toINR).join());
  console.log(lite.createINR({ words: 'cheque', currencyWord: 'INR' })(lite.parse('5')));
  console.log(main.gstInvoice({ lines: [{ price: 100, rate: 18 }] }).invoiceValue);
  readSheet('sales.xlsx').then(([record]) => console.log(record.fields['Amount (cheque)']));`;
/** The files of each test project. */
const FILES = {
  'main.mjs': `
    import Handlebars from 'handlebars';
    import * as main from 'inr-format';
    import * as lite from 'inr-format/lite';
    import { createHandlebars } from 'inr-format/handlebars';
    import { readSheet } from 'inr-format/workbook';
    for (const name of ${JSON.stringify(names)}) await import(name);
    ${PROGRAM}`,
  'main.cjs': `
    const Handlebars = require('handlebars');
    const main = require('inr-format');
    const lite = require('inr-format/lite');
    const { createHandlebars } = require('inr-format/handlebars');
    const { readSheet } = require('inr-format/workbook');
    for (const name of ${JSON.stringify(names)}) require(name);
    ${PROGRAM}`,
  'typed.mts': `
    import { type ErrorCode, gstInvoice, type INRFormatOptions, parse, toINR, tryParse } from 'inr-format';
    import * as lite from 'inr-format/lite';
    import { ta } from 'inr-format/locales/ta';
    import { registerINRFilters } from 'inr-format/filters';
    import { registerINRFormats } from 'inr-format/i18next';
    import { createINR, inrForRequest } from 'inr-format/view';
    import { renderDocument } from 'inr-format/documents';
    import { fr } from 'inr-format/world';
    export const letter: Promise<Uint8Array> = renderDocument(new Uint8Array(), {}, { strict: true });
    export const french: string = toINR(5, { locale: 'fr', languages: [fr] });
    export const code: ErrorCode = 'ambiguous';
    export const hosts = [registerINRFilters, registerINRFormats, createINR()(5), inrForRequest().vary];
    const options: INRFormatOptions = { words: 'cheque', currencyWord: 'INR', locale: ta };
    export const texts: string[] = [toINR(5n, options), new lite.INRFormat(options).format('5')];
    export const mapped: string[][] = [['1L'].map(parse).map(toINR), ['1L'].map(lite.parse).map(lite.toINRWords)];
    export const checked: (number | string)[] = [tryParse('5', { min: 1 }), lite.tryParse(null, { maxDecimals: 2 })]
      .map((result: lite.TryParseResult) => (result.ok ? result.value : result.message));
    export const light: string[] = [lite.createINR({ locale: ta }).words(5), lite.parseDecimal('5')];
    const { invoiceValue, cessByValue, byRate } = gstInvoice({ lines: [] });
    export const figures: number[] = [invoiceValue, cessByValue, ...byRate.map((row) => row.cessByUnit)];
    // @ts-expect-error A number alone is not the options.
    toINR(5, 2);
    // @ts-expect-error The light entry does not search text.
    lite.parse('5', { tolerant: true });
    // @ts-expect-error The declarations must catch a mistyped option.
    toINR(5, { compcat: true });`,
  'sales.csv': 'Amount\n1234567.5\n',
  'package.json': '{ "private": true }',
};

const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => join(root, 'node_modules/.bin', name);

/** Checks that an install brings only the declared dependencies, and is within its size limit. */
function checkWeight(project) {
  const tree = JSON.parse(run(project, 'npm', 'ls', '--all', '--json'));
  const { dependencies } = tree.dependencies['inr-format'];
  // An optional peer is listed without a version.
  const installed = Object.keys(dependencies).filter((name) => dependencies[name].version);
  assert.deepEqual(installed, Object.keys(manifest.dependencies));

  const folder = join(project, 'node_modules');
  const bytes = readdirSync(folder, { recursive: true })
    .map((path) => lstatSync(join(folder, path)))
    .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
  console.log(`A fresh install has ${(bytes / 1e6).toFixed(1)} MB.`);
  assert.ok(bytes <= MAX_INSTALL_BYTES);
}

/** Between them, these jobs load every dependency. */
function tryCommand(project) {
  const inr = (...words) => run(project, 'node_modules/.bin/inr', ...words);
  assert.match(inr('sheet', 'sales.csv'), /₹12,34,567\.50/);
  // This is how the README runs the command. Without `--`, npm would print its own help.
  assert.match(run(project, 'npx', '--no', '--', 'inr', '--help'), /^Usage: inr /);
  inr('sheet', 'sales.csv', '--add', 'cheque', '-o', 'sales.xlsx');
  for (const name of ['savings.xls', 'web-statement.xls'])
    assert.match(inr('sheet', join(root, 'test/fixtures', name)), /₹\d/);
  const reminder = (name) => join(project, 'node_modules/inr-format/examples/reminder', name);
  inr('render', reminder('reminder.docx'), reminder('dues.csv'), '-o', '{{Invoice}}.docx');
  assert.ok(existsSync(join(project, 'ET-0112.docx')));
  assert.match(inr('apps-script'), /function INR_WORDS/);
  inr('page', '-o', 'page.html');
  assert.ok(existsSync(join(project, 'page.html')));
}

function tryInstalled(label, source) {
  const project = join(scratch, label);
  mkdirSync(project);
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(project, name), content);

  const install = (...names) => run(project, 'npm', 'install', '--no-audit', '--no-fund', ...names);
  install(source);
  checkWeight(project);
  // The command runs before any other package is installed, so it has only what we declare.
  tryCommand(project);
  assert.ok(existsSync(join(project, 'node_modules/inr-format/dist/UNICODE-LICENSE.txt')));

  install('handlebars', 'intl-messageformat');
  const cheque = 'Rupees Twelve Lakh Thirty-Four Thousand Five Hundred Sixty-Seven and Fifty Paise Only';
  for (const program of ['main.mjs', 'main.cjs'])
    assert.equal(
      run(project, process.execPath, program),
      `₹1.5L\nपाँच लाख रुपये\n₹1,50,000.00\n₹1,50,000.00\nINR Five Only\n118\n${cheque}\n`,
    );

  writeFileSync(join(project, 'typed.cts'), FILES['typed.mts']);
  run(project, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'typed.mts', 'typed.cts');
  console.log(`Installed from the ${label}, it works.`);
}

try {
  run(root, 'npm', 'pack', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  run(root, tool('publint'), 'run', '--strict', tarball);
  run(root, tool('attw'), tarball, '--include-entrypoints', 'locales/hi');
  console.log('publint and attw find nothing.');
  tryInstalled('tarball', tarball);
  tryInstalled('git-url', `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
