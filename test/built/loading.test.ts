// Which of the dependencies a program loads. Each should wait until a file needs it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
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
  return { output, loaded: DEPENDENCIES.filter((name) => names.includes(name)) };
}

describe.each([
  ['import', 'await import'],
  ['require', 'require'],
])('through %s', (_, load) => {
  const runProgram = (code) => run('-e', `(async () => { ${code} })()`);

  test('no entry loads a dependency', () => {
    const names = Object.keys(ENTRIES).map(importName);
    expect(runProgram(names.map((name) => `${load}('${name}');`).join('')).loaded).toEqual([]);
  });

  test.each([
    ['sales.csv', ['papaparse']],
    ['ledger.xlsx', ['crc-32', 'fflate', 'saxes']],
    ['savings.xls', ['@e965/xlsx']],
    ['web-statement.xls', ['htmlparser2']],
  ])('%s is read with %j alone', async (name, loaded) => {
    const program = `
      const { readSheet } = ${load}('inr-format/workbook');
      process.stdout.write(JSON.stringify(await readSheet(${JSON.stringify(fixture(name))})));`;
    expect(runProgram(program)).toEqual({ output: JSON.stringify(await readSheet(fixture(name))), loaded });
  });
});

test('inr format loads only the reader of its flags', () => {
  expect(run(COMMAND, 'format', '5')).toEqual({ output: '₹5.00\n', loaded: ['commander'] });
});
