import { mkdir } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import Handlebars from 'handlebars';
import { createHandlebars } from '../templates/handlebars/index.js';
import { fault } from '../../src/errors.js';
import { messageOf } from '../view/errors.js';
import { writeWhole } from '../node/write-whole.js';
import { print } from './each-amount.js';
import { nameFiles } from '../merge/file-names.js';
import { FORMAT_FLAGS, pickOptions } from './flags.js';
import { readJson, readRows, readTextFile } from '../node/merge-input.js';
import type { Context } from '../merge/contexts.js';
import { type Given, runOnSheet, WRITING_FLAGS } from './sheet-run.js';

const SHEET_ONLY = [
  'column',
  'sheet',
  'allSheets',
  'header',
  'delimiter',
  'unit',
  'decimalSeparator',
  'skipUnreadable',
];

/** The mail merge. Every document is made before the first is written, so a bad row leaves no files. */
export async function render(templatePath: string, dataPath: string, given: Given): Promise<void> {
  const source = await readTextFile(templatePath);
  const json = await readJson(dataPath);
  const unused = json && SHEET_ONLY.find((name) => given[name] !== undefined);
  if (unused) throw fault('invalid-option', `--${unused} applies to a sheet, and ${dataPath} is JSON`);
  // A sheet's amounts are settled as it is read, and reach the template in rupees.
  const defaults = pickOptions(given, json ? FORMAT_FLAGS : WRITING_FLAGS, {
    strict: [undefined, ''],
    fallback: ['', ''],
  });
  const handlebars = createHandlebars(Handlebars, defaults);
  const contexts = json
    ? [json]
    : await runOnSheet(given, (options) => readRows(dataPath, options, given.table === 'true'));

  const compile = (text: string, noEscape: boolean): ((context: Context) => string) => {
    const template = handlebars.compile(text, { noEscape, strict: defaults.strict });
    return ({ data, place }) => {
      try {
        return template(data);
      } catch (error) {
        throw fault(
          'bad-template',
          `${text === source ? templatePath : 'The -o pattern'}, with ${place}: ${messageOf(error)}`,
        );
      }
    };
  };
  const documents = contexts.map(compile(source, /\.(txt|md)$/i.test(templatePath)));
  if (given.output === undefined) {
    for (const document of documents)
      await print(documents.length > 1 && !document.endsWith('\n') ? `${document}\n` : document);
    return;
  }
  const paths = nameFiles(given.output, contexts, (text) => compile(text, true), {
    isWindows: process.platform === 'win32',
    resolve,
    inputs: [templatePath, dataPath],
  });
  for (const [index, path] of paths.entries()) {
    await mkdir(dirname(path), { recursive: true });
    await writeWhole(path, [documents[index] ?? '']);
  }
  process.stderr.write(`inr: Wrote ${paths.length} ${paths.length === 1 ? 'file' : 'files'}.\n`);
}
