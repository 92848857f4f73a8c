// Which of the dependencies a program loads. Each should wait until a file needs it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { utils, write } from '@e965/xlsx';
import { readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { ENTRIES, importName } from '../../scripts/entries.js';
import { COMMAND } from '../support/command.js';
import { fixture, folderWith, inProject } from '../support/files.js';

const DEPENDENCIES = Object.keys(JSON.parse(readFileSync(inProject('package.json'), 'utf8')).dependencies);

/** Node calls this hook for each `import`. */
const IMPORT_HOOK = `
  import { appendFileSync } from 'node:fs';
  export function resolve(name, context, next) {
    appendFileSync(process.env.LOADED, name + '\\n');
    return next(name, context);
  }`;

const RECORDER = `
  import { appendFileSync } from 'node:fs';
  import Module, { register } from 'node:module';
  register('./hook.mjs', import.meta.url);
  const original = Module.prototype.require;
  Module.prototype.require = function (name) {
    appendFileSync(process.env.LOADED, name + '\\n');
    return original.call(this, name);
  };`;

/** Runs Node with these arguments, and gives what it printed and the dependencies that it loaded. */
function run(...words) {
  const path = folderWith({ 'hook.mjs': IMPORT_HOOK, 'recorder.mjs': RECORDER, loaded: '' });
  const output = execFileSync(
    process.execPath,
    ['--import', pathToFileURL(path('recorder.mjs')).href, ...words],
    {
      cwd: inProject(''),
      env: { ...process.env, LOADED: path('loaded') },
      encoding: 'utf8',
    },
  );
  const names = readFileSync(path('loaded'), 'utf8').split('\n');
  return {
    output,
    loaded: DEPENDENCIES.filter((name) => names.some((one) => one === name || one.startsWith(`${name}/`))),
  };
}

describe.each([
  ['import', 'await import'],
  ['require', 'require'],
])('through %s', (_, load) => {
  const runProgram = (code, ...flags) => run(...flags, '-e', `(async () => { ${code} })()`);

  test('no entry loads a dependency', () => {
    const names = Object.keys(ENTRIES).map(importName);
    expect(runProgram(names.map((name) => `${load}('${name}');`).join('')).loaded).toEqual([]);
  });

  test.each([
    ['sales.csv', ['papaparse']],
    ['ledger.xlsx', ['crc-32', 'fflate', 'numfmt', 'saxes']],
    ['savings.xls', ['@e965/xlsx', 'numfmt']],
    ['web-statement.xls', ['htmlparser2']],
  ])('%s is read with %j alone', async (name, loaded) => {
    const program = `
      const { readSheet } = ${load}('inr-format/workbook');
      process.stdout.write(JSON.stringify(await readSheet(${JSON.stringify(fixture(name))})));`;
    // Node 22 before 22.12 cannot `require` an ES module.
    expect(runProgram(program, '--no-experimental-require-module')).toEqual({
      output: JSON.stringify(await readSheet(fixture(name))),
      loaded,
    });
  });
});

test('inr format loads only the reader of its flags', () => {
  expect(run(COMMAND, 'format', '5')).toEqual({ output: '₹5.00\n', loaded: ['commander'] });
});

test('both builds read the text of Excel 95 by its code page', () => {
  const sheet = utils.aoa_to_sheet([
    ['Item', 'Amount'],
    ['A?B', 5],
  ]);
  const bytes = write(utils.book_new(sheet), { bookType: 'biff5', type: 'buffer' });
  const DASH_IN_WINDOWS_1252 = 0x96;
  bytes[bytes.indexOf('A?B') + 1] = DASH_IN_WINDOWS_1252;
  const path = JSON.stringify(folderWith({ 'old.xls': bytes })('old.xls'));
  const [imported, required] = ['await import', 'require'].map(
    (load) =>
      run('-e', `(async () => console.log(await (${load}('inr-format/workbook')).readSheet(${path})))()`)
        .output,
  );
  expect(imported).toContain('A–B');
  expect(required).toBe(imported);
});
