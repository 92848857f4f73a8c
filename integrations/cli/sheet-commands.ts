// The commands for sheets and documents. Each loads its libraries when it runs, so that the other commands start fast.
import { readFile } from 'node:fs/promises';
import { type Command, Option } from 'commander';
import type { FormatSheetOptions } from '../node/sheet-files.js';
import { writeWhole } from '../node/write-whole.js';
import { RESTATED_UNITS } from '../sheets/restate/target.js';
import type { AddedKind } from '../sheets/write/added-columns.js';
import { print } from './each-amount.js';
import { addFlags, collect, type Flags, pickOptions } from './flags.js';
import { addExamples, shortenHelp } from './help.js';
import { printNote } from './long-run.js';
import {
  addReadingFlags,
  addSheetFlags,
  asFlag,
  runOnSheet,
  type SheetFlags,
  WRITING_FLAGS,
} from './sheet-run.js';
import { reportUnusedBySheet } from './unused-flags.js';

const SHEET_FLAGS: Flags = {
  live: { help: 'makes the added columns formulas, which follow later edits' },
  strict: { help: 'stops where the sheet does not add up, at a doubt, and at a cell that is no amount' },
};

const INSPECT_FLAGS: Flags = {
  json: { help: 'prints the report for a program' },
  strict: { help: 'fails if the sheet does not add up, or has a doubt or a cell that is no amount' },
};

const MERGE_FLAGS: Flags = {
  strict: { help: 'stops at a missing field or amount, and at a template that fills nothing' },
  fallback: { value: 'text', help: 'stands for a missing amount' },
};

export function addSheetCommands(program: Command): void {
  addSheetCommand(program);
  addInspectCommand(program);
  addRenderCommand(program);
  addPageCommand(program);
  addAppsScriptCommand(program);
}

function addSheetCommand(program: Command): void {
  const command = program
    .command('sheet <file>')
    .summary('format the amounts of a workbook or a CSV file')
    .description('format the amounts of a workbook (.xlsx, .xls, .ods, .xlsb) or a CSV file')
    .option('-o, --output <file>', 'an .xlsx or .csv file (default: CSV on stdout)')
    .option(
      '--add <kind>',
      'adds a column: number, figures, compact, lakh, crore, words or cheque; repeatable',
      collect,
    )
    .addOption(
      new Option('--in <unit>', 'restates the amounts, so that totals still add up').choices(RESTATED_UNITS),
    );
  addFlags(command, SHEET_FLAGS);
  addSheetFlags(command);
  shortenHelp(command, ['output', 'add', 'in', 'column', 'allSheets', 'unit', 'ledger', 'locale']);
  addExamples(
    command,
    'inr sheet statement.xls --add words -o out.xlsx',
    'inr sheet sales.xlsx --in lakh -o lakhs.xlsx',
    'inr sheet card.csv --ledger debit --add number',
    'inr sheet budget.xlsx --all-sheets --unit lakh --add crore -o out.xlsx',
    'inr sheet sales.xlsx --column Amount --add cheque --locale hi',
  );

  command.action(async (file: string, given: SheetFlags & { add?: AddedKind[] }) => {
    const { formatFile } = await import('../node/sheet-files.js');
    const writing = {
      add: given.add,
      restate: given.in as FormatSheetOptions['restate'],
      format: pickOptions(given, WRITING_FLAGS),
      ...pickOptions(given, SHEET_FLAGS),
    };
    const output = given.output ?? process.stdout;
    await runOnSheet(given, (reading) => formatFile(file, output, { ...reading, ...writing }, asFlag));
    reportUnusedBySheet(given);
  });
}

function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect <file>')
    .description('show how a sheet is read, and whether it adds up')
    .option('-o, --output <file>', "saves the layout, to correct it or to use it for next month's file");
  addFlags(command, INSPECT_FLAGS);
  addReadingFlags(command);
  shortenHelp(command, ['output', 'json', 'strict', 'layout', 'allSheets', 'ledger']);
  addExamples(
    command,
    'inr inspect statement.xls',
    'inr inspect card.csv --ledger debit -o layout.json',
    'inr inspect budget.xlsx --all-sheets --json',
  );

  command.action(async (file: string, given: SheetFlags) => {
    const { inspect } = await import('./inspect.js');
    await inspect(file, given, pickOptions(given, INSPECT_FLAGS));
  });
}

function addRenderCommand(program: Command): void {
  const command = program
    .command('render <template> <data>')
    .summary('make letters or invoices from a template and a sheet')
    .description('fill a Word, Excel, HTML or text template from JSON, or for each row or group of a sheet')
    .option(
      '-o, --output <name>',
      "one file for all documents, or with tags one each: 'out/{{Invoice}}.pdf' (default: stdout)",
    )
    .option('--group <column>', 'makes one document for each value, with its lines as rows', collect)
    .option('--where <condition>', "keeps the rows that match, such as 'Balance != 0'; repeatable", collect)
    .showHelpAfterError(
      'Put quotation marks around a name or a condition that has spaces. --help lists the flags.',
    );
  addFlags(command, { table: { help: 'makes one document, with all of the sheet as rows' } }, MERGE_FLAGS);
  addSheetFlags(command);
  shortenHelp(command, ['output', 'group', 'where', 'table', 'strict', 'sheet', 'ledger', 'locale']);
  addExamples(
    command,
    "inr render reminder.docx dues.csv -o 'out/{{Invoice}}.docx'",
    "inr render reminder.docx dues.csv --where 'Amount > 50000' -o letters.docx",
    'inr render reminder.txt dues.csv --group Customer',
    'inr render report.html sales.xlsx --table',
  );

  command.action(async (template: string, data: string, given: SheetFlags) => {
    const { render } = await import('./render.js');
    await render(template, data, given, pickOptions(given, MERGE_FLAGS));
  });
}

function addPageCommand(program: Command): void {
  const command = program
    .command('page')
    .summary('write the offline page, for people with no terminal')
    .description('write one HTML file that formats sheets and makes letters, offline')
    .requiredOption('-o, --output <file>', 'the file to write');
  addExamples(command, 'inr page -o rupees.html');

  command.action(async ({ output }: { output: string }) => {
    await writeWhole(output, [await readFile(new URL('page.html', import.meta.url))]);
    printNote(`Wrote ${output}. Open it in a browser.`);
  });
}

function addAppsScriptCommand(program: Command): void {
  const command = program.command('apps-script').description('print the functions for Google Sheets');
  addExamples(command, 'inr apps-script > Code.gs');
  command.action(async () => print(await readFile(new URL('apps-script.gs', import.meta.url), 'utf8')));
}
