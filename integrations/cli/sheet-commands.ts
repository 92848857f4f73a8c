import { readFile } from 'node:fs/promises';
import { type Command, Option } from 'commander';
import type { FormatSheetOptions } from '../node/sheet-files.js';
import { writeWhole } from '../node/write-whole.js';
import { RESTATED_UNITS } from '../sheets/restate/target.js';
import { print } from './each-amount.js';
import { addExamples, addFlags, type Flags, pickOptions } from './flags.js';
import { printNote } from './long-run.js';
import {
  addReadingFlags,
  addSheetFlags,
  asFlag,
  collect,
  type SheetFlags,
  runOnSheet,
  WRITING_FLAGS,
} from './sheet-run.js';

const SHEET_FLAGS: Flags = {
  live: [undefined, 'makes the added columns formulas, which follow later edits'],
  strict: [undefined, 'stops where the sheet does not add up, at a doubt, and at a cell that is no amount'],
};

/** `sheet`, `inspect`, `render`, `page` and `apps-script`. Each loads its libraries when it runs, so the other commands start fast. */
export function addSheetCommands(program: Command): void {
  const sheet = program
    .command('sheet <file>')
    .description('format the amounts of a workbook (.xlsx, .xls, .ods, .xlsb) or a CSV file')
    .option('-o, --output <file>', 'an .xlsx or .csv file (default: CSV on stdout)')
    .option(
      '--add <kind>',
      'adds a column: number, figures, compact, lakh, crore, words or cheque; repeatable',
      collect,
    );
  sheet.addOption(
    new Option('--in <unit>', 'restates the amounts, so that totals still add up').choices(RESTATED_UNITS),
  );
  addFlags(sheet, SHEET_FLAGS);
  addExamples(
    addSheetFlags(sheet),
    'inr sheet statement.xls --add words -o out.xlsx',
    'inr sheet sales.xlsx --in lakh -o lakhs.xlsx',
    'inr sheet card.csv --ledger debit --add number',
    'inr sheet budget.xlsx --all-sheets --unit lakh --add crore --live -o out.xlsx',
    'inr sheet sales.xlsx --column Amount --add cheque --locale hi',
  ).action(async (file: string, given: SheetFlags) => {
    const { formatFile } = await import('../node/sheet-files.js');
    const own = {
      add: given.add as FormatSheetOptions['add'],
      restate: given.in as FormatSheetOptions['restate'],
      format: pickOptions(given, WRITING_FLAGS),
      ...pickOptions(given, SHEET_FLAGS),
    };
    await runOnSheet(given, (options) =>
      formatFile(file, given.output ?? process.stdout, { ...options, ...own }, asFlag),
    );
  });

  const inspect = program
    .command('inspect <file>')
    .description('show how a sheet is read, what adds up, and what does not')
    .option('-o, --output <file>', "saves the layout, to correct it or to use it for next month's file");
  addFlags(inspect, {
    json: [undefined, 'prints it for a program'],
    strict: [undefined, 'fails if the sheet does not add up, or has a doubt or a cell that is no amount'],
  });
  addExamples(
    addReadingFlags(inspect),
    'inr inspect statement.xls',
    'inr inspect card.csv --ledger debit -o layout.json',
    'inr inspect budget.xlsx --all-sheets --json',
  ).action(async (file: string, given: SheetFlags) => (await import('./inspect.js')).inspect(file, given));

  const render = program
    .command('render <template> <data>')
    .description('fill a Word, Excel, HTML or text template from JSON, or for each row or group of a sheet')
    .option(
      '-o, --output <name>',
      "one file for all documents, or with tags one each: 'out/{{Invoice}}.pdf' (default: stdout)",
    )
    .option('--group <column>', 'makes one document for each value, with its lines as rows', collect)
    .showHelpAfterError(
      'Put quotation marks around a name or a condition that has spaces. --help lists the flags.',
    )
    .option('--where <condition>', "keeps the rows that match, such as 'Amount > 0'; repeatable", collect);
  addFlags(render, {
    table: [undefined, 'makes one document, with all of the sheet as rows'],
    strict: [undefined, 'stops at a missing field or amount, and at a template that fills nothing'],
    fallback: ['text', 'stands for a missing amount'],
  });
  addExamples(
    addSheetFlags(render),
    "inr render reminder.docx dues.csv -o 'out/{{Invoice}}.docx'",
    "inr render reminder.docx dues.csv --where 'Amount > 50000' -o letters.docx",
    'inr render reminder.txt dues.csv --group Customer',
    'inr render report.html sales.xlsx --table',
  ).action(async (template: string, data: string, given: SheetFlags) =>
    (await import('./render.js')).render(template, data, given),
  );

  addExamples(
    program
      .command('page')
      .description('write one HTML file that formats sheets and makes letters, offline')
      .requiredOption('-o, --output <file>', 'the file to write'),
    'inr page -o rupees.html',
  ).action(async ({ output }: { output: string }) => {
    await writeWhole(output, [await readFile(new URL('page.html', import.meta.url))]);
    printNote(`Wrote ${output}. Open it in a browser.`);
  });

  addExamples(
    program.command('apps-script').description('print the functions for Google Sheets'),
    'inr apps-script > Code.gs',
  ).action(async () => print(await readFile(new URL('apps-script.gs', import.meta.url), 'utf8')));
}
