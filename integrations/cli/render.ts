import { fault } from '../../src/errors.js';
import { compilerFor, type MergeSettings } from '../documents/compile.js';
import type { Context } from '../documents/contexts.js';
import { nameFiles } from '../documents/file-names.js';
import { openTemplate, type Template } from '../documents/template.js';
import { withSource } from '../node/input.js';
import { readJson, readMergeRows } from '../node/merge-input.js';
import { realPath } from '../node/real-path.js';
import { writeDocuments } from '../node/write-documents.js';
import { print } from './each-amount.js';
import { FORMAT_FLAGS, pickOptions } from './flags.js';
import { longRun, printNote } from './long-run.js';
import { asFlag, type SheetFlags, runOnSheet, WRITING_FLAGS } from './sheet-run.js';

const SHEET_ONLY = [
  'column',
  'sheet',
  'allSheets',
  'header',
  'layout',
  'delimiter',
  'unit',
  'decimalSeparator',
  'skipUnreadable',
];

/** The mail merge. Every document is filled once before the first is written, so a bad row leaves no files. */
export async function render(templatePath: string, dataPath: string, given: SheetFlags): Promise<void> {
  const { output } = given;
  const asPdf = /\.pdf$/i.test(output ?? '');
  const { contexts, settings } = await readData(dataPath, given);
  const template = await withSource(templatePath, (file) =>
    openTemplate(templatePath, file, settings, asPdf),
  );
  if (!asPdf) checkOutput(template, output);
  if (output === undefined) return printAll(contexts.map(template.fill as (context: Context) => string));

  for (const context of contexts) template.fill(context);
  const paths = nameFiles(output, contexts, compilerFor('The -o pattern', settings), {
    isWindows: process.platform === 'win32',
    resolve: realPath,
    inputs: [templatePath, dataPath],
  });
  const documents = contexts.map((context, index) => ({ context, path: paths[index] as string }));
  let count = 0;
  await longRun(
    ({ signal, progress, note }) =>
      writeDocuments({
        ...{ template, templatePath, documents, asPdf, signal },
        onNote: note,
        onWritten: () => {
          progress(`${++count} of ${paths.length} files`);
        },
      }),
    () => `${count} of ${paths.length} files were written, each whole`,
  );
  printNote(`Wrote ${count} ${count === 1 ? 'file' : 'files'}.`);
}

async function readData(
  path: string,
  given: SheetFlags,
): Promise<{ contexts: Context[]; settings: MergeSettings }> {
  const json = await readJson(path);
  const unused = json && SHEET_ONLY.find((name) => given[name] !== undefined);
  if (unused) throw fault('invalid-option', `--${unused} applies to a sheet, and ${path} is JSON`);
  // A sheet's amounts are settled as it is read, and reach the template in rupees.
  const defaults = pickOptions(given, json ? FORMAT_FLAGS : WRITING_FLAGS, {
    strict: [undefined, ''],
    fallback: ['', ''],
  });
  const { contexts, fields } = json
    ? { contexts: [json], fields: undefined }
    : await runOnSheet(given, (options) => readMergeRows(path, options, asFlag, given.table === 'true'));
  return { contexts, settings: { defaults, fields, onNote: printNote } };
}

function checkOutput({ kind }: Template, output = ''): void {
  if ((kind === 'word') === /\.docx$/i.test(output)) return;
  throw fault(
    'invalid-option',
    kind === 'word'
      ? "A Word template needs an -o pattern that ends in .docx or .pdf, such as 'out/{{Name}}.docx'"
      : 'Only a Word template gives .docx files',
  );
}

async function printAll(documents: string[]): Promise<void> {
  for (const document of documents)
    await print(documents.length > 1 && !document.endsWith('\n') ? `${document}\n` : document);
}
