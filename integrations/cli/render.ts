import { fault } from '../../src/errors.js';
import type { AdapterOptions } from '../adapter/options.js';
import { Compiler, type MergeSettings } from '../documents/compile.js';
import { chooseDocuments } from '../documents/data/choose-documents.js';
import type { Context, MergeData } from '../documents/data/context.js';
import { fromObject } from '../documents/data/from-object.js';
import { rowReader } from '../documents/data/read-rows.js';
import type { Remedies } from '../documents/describe-merge-note.js';
import { nameFiles } from '../documents/file-names.js';
import { MergeNotes } from '../documents/merge-notes.js';
import { openTemplate, type Template, type TextTemplate } from '../documents/template.js';
import { withSource } from '../node/input.js';
import { isJsonFile, readJsonFile } from '../node/json-file.js';
import { realPath } from '../node/real-path.js';
import { readEntries } from '../node/sheet-files.js';
import { type Merge, writeDocuments } from '../node/write-documents.js';
import type { Note } from '../sheets/notes.js';
import { counted } from '../sheets/phrases.js';
import { print } from './each-amount.js';
import { isOn, pickOptions, toKebabCase } from './flags.js';
import { FORMAT_FLAGS } from './format-flags.js';
import { longRun, printNote } from './long-run.js';
import { asFlag, type SheetFlags, runOnSheet, WRITING_FLAGS } from './sheet-run.js';
import { reportUnused } from './unused-flags.js';

export type RenderFlags = SheetFlags & { group?: string[]; where?: string[] };

/** The flags that are refused where the data is JSON. */
const SHEET_ONLY = [
  'group',
  'where',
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

/** A Word or Excel template gives only its own kind of file or a PDF, and no other template gives that kind. */
const OFFICE_KINDS = [
  {
    kind: 'word',
    output: /\.docx$/i,
    ifOtherOutput:
      "A Word template needs an -o name that ends in .docx or .pdf, such as letters.docx or 'out/{{Name}}.pdf'",
    ifOtherTemplate: 'Only a Word template gives .docx files',
  },
  {
    kind: 'excel',
    output: /\.xlsx$/i,
    ifOtherOutput:
      "An Excel template needs an -o name that ends in .xlsx or .pdf, such as invoices.xlsx or 'out/{{Name}}.pdf'",
    ifOtherTemplate: 'Only an Excel template gives .xlsx files',
  },
];

/** The advice that follows a warning of the merge, in terms of flags. */
const REMEDIES: Remedies = {
  sendPdf: 'Save it once from a spreadsheet before you send it, or end the -o name in .pdf.',
  giveRows: 'A template gets its rows from --group COLUMN, or from --table.',
  makeDebitsPositive: 'If these are dues, give --ledger debit.',
  leaveRowsOut: "--where leaves rows out by a column's value.",
  keepPositive: (column) => `If those rows are not to be sent, give --where "${column} > 0".`,
  nameAmountColumn: (column) => `Make it one with --column "${column}".`,
};

/** The mail merge. Every document is filled once before the first is written, so a bad row leaves no files. */
export async function render(
  templatePath: string,
  dataPath: string,
  given: RenderFlags,
  mergeOptions: AdapterOptions,
): Promise<void> {
  const { output } = given;
  const asPdf = /\.pdf$/i.test(output ?? '');
  if (/\.docx$/i.test(dataPath))
    throw fault('invalid-option', `The template comes first: inr render ${dataPath} ${templatePath}`);
  const isJson = await isJsonFile(dataPath);
  // A sheet's amounts are settled as it is read, and reach the template in rupees.
  const defaults = { ...pickOptions(given, isJson ? FORMAT_FLAGS : WRITING_FLAGS), ...mergeOptions };
  const notes = new MergeNotes({ strict: defaults.strict, remedies: REMEDIES, onNote: printNote });
  const { contexts, ...known } = await (isJson
    ? readJson(dataPath, given)
    : readRows(dataPath, given, notes));
  const settings: MergeSettings = { ...known, defaults, notes };
  const template = await withSource(templatePath, (file) =>
    openTemplate(templatePath, file, settings, asPdf),
  );
  if (!asPdf) checkOutput(template, output);

  const isOneForEachRow = given.group === undefined && !isOn(given.table);
  if (output === undefined) {
    const documents = contexts.map((template as TextTemplate).fill);
    notes.finish(isOneForEachRow);
    return printAll(documents);
  }
  for (const context of contexts) template.check(context);
  const paths = findPaths(output, contexts, settings, [templatePath, dataPath]);
  notes.finish(isOneForEachRow);
  await writeAll({ template, templatePath, contexts, paths, asPdf });
}

async function readJson(path: string, given: RenderFlags): Promise<MergeData> {
  const unused = SHEET_ONLY.find((name) => given[name] !== undefined);
  if (unused)
    throw fault('invalid-option', `--${toKebabCase(unused)} applies to a sheet, and ${path} is JSON`);
  if (isOn(given.table)) reportUnused('table', `${path} is JSON, and not a sheet`);
  return fromObject(await readJsonFile(path), path);
}

async function readRows(path: string, given: RenderFlags, notes: MergeNotes): Promise<MergeData> {
  const { group: [group, ...others] = [], where } = given;
  if (others.length > 0)
    throw fault(
      'invalid-option',
      '--group takes one column. To group by two, join them in a column of the sheet',
    );
  const asTable = isOn(given.table);
  if (asTable && group !== undefined)
    throw fault(
      'invalid-option',
      '--table makes one document, and --group one for each value. Give one of them',
    );
  const rows = await runOnSheet(given, (options) =>
    readEntries(path, options, asFlag, rowReader(), concernsMerge),
  );
  return chooseDocuments(rows, path, { group, where, asTable }, notes);
}

/** Whether a note is worth showing. A column that is not read as amounts still reaches a template, so "left out" would mislead. */
function concernsMerge(note: Note): boolean {
  return note.kind !== 'columns-left-out' && !(note.kind === 'columns-unsure' && note.role === 'other');
}

function checkOutput({ kind }: Template, output = ''): void {
  const ofTemplate = OFFICE_KINDS.find((one) => one.kind === kind);
  const ofOutput = OFFICE_KINDS.find((one) => one.output.test(output));
  const problem = ofTemplate?.ifOtherOutput ?? ofOutput?.ifOtherTemplate;
  if (problem && ofTemplate !== ofOutput) throw fault('invalid-option', problem);
}

function findPaths(
  pattern: string,
  contexts: readonly Context[],
  settings: MergeSettings,
  inputs: string[],
): string[] {
  const destination = { isWindows: process.platform === 'win32', resolve: realPath, inputs };
  return nameFiles(pattern, contexts, new Compiler('The -o name', settings), destination);
}

async function writeAll(merge: Omit<Merge, 'signal' | 'onNote' | 'onDocument' | 'onFile'>): Promise<void> {
  const { contexts, paths } = merge;
  let documents = 0;
  let files = 0;
  await longRun(
    ({ signal, progress, note }) =>
      writeDocuments({
        ...merge,
        signal,
        onNote: note,
        onDocument() {
          documents++;
          progress(`${documents} of ${contexts.length} documents`);
        },
        onFile() {
          files++;
        },
      }),
    () =>
      files === 0 ? 'nothing was written' : `${files} of ${paths.length} files were written, each whole`,
  );
  const inOne =
    paths.length < contexts.length ? ` of ${counted(contexts.length, ['document', 'documents'])}` : '';
  printNote(`Wrote ${counted(files, ['file', 'files'])}${inOne}.`);
}

async function printAll(documents: string[]): Promise<void> {
  for (const document of documents)
    await print(documents.length > 1 && !document.endsWith('\n') ? `${document}\n` : document);
}
