import { quote } from '../../src/errors.js';
import { columnLetters, describePlace } from './read/cells/address.js';
import type { OtherKind } from './read/cells/content.js';
import type { NamedColumn, Note } from './notes.js';
import type { SheetOption } from './errors.js';
import { describeUnit } from './layout/headers/units.js';

/** What was found or done, and the option that would change it. */
export type Description = [fact: string, option?: SheetOption];

const DELIMITERS: Partial<Record<string, string>> = { '\t': 'tabs', ';': 'semicolons', '|': 'pipes' };
const MAX_LISTED = 20;

const CELLS: Record<OtherKind, [one: string, many: string]> = {
  blank: ['cell without a value', 'cells without a value'],
  label: ['label', 'labels'],
  date: ['date', 'dates'],
  percentage: ['percentage', 'percentages'],
  quantity: ['quantity', 'quantities'],
  foreign: ['amount of foreign money', 'amounts of foreign money'],
  hidden: ['hidden number', 'hidden numbers'],
  error: ['error value', 'error values'],
  unreadable: ['unreadable cell', 'unreadable cells'],
};

const SENTENCES: { [Kind in Note['kind']]: (note: Extract<Note, { kind: Kind }>) => Description } = {
  encoding: ({ encoding }) => [
    `The file does not name its encoding; reading it as ${encoding.toUpperCase()}.`,
  ],
  'stray-bytes': ({ count }) => [
    `The file is UTF-8, but for ${counted(count, ['byte', 'bytes'])}, read as WINDOWS-1252.`,
  ],
  delimiter: ({ delimiter }) => [
    `Columns are separated by ${DELIMITERS[delimiter] ?? quote(delimiter)}.`,
    'delimiter',
  ],
  'not-carried-over': ({ container }) => [
    `The file is ${container}. Its values, number formats and merged cells are carried over, and not its formulas, fonts, colours, pictures, comments or the hiding of rows and columns.`,
  ],
  sheet: ({ name }) => [`Using the sheet ${quote(name)}.`, 'sheet'],
  'sheet-left-out': ({ name, reason }) => [`The sheet ${quote(name)} is left out. ${reason}`],
  header: ({ row }) => [row === 0 ? 'No header row was found.' : `The header ends on row ${row}.`],
  'other-table': ({ row }) => [`The table at row ${row} has amounts too, and is left as it is.`, 'header'],
  columns: ({ columns }) => [`Amount columns: ${list(columns)}.`, 'columns'],
  'columns-left-out': ({ columns, reason }) => [`Numbers left out as ${reason}: ${list(columns)}.`],
  'later-columns': ({ row, read, leftOut }) => [
    `Another table starts at row ${row}.${read.length > 0 ? ` Read as amounts: ${list(read)}.` : ''}${leftOut.length > 0 ? ` Left as they are: ${list(leftOut)}.` : ''}`,
    'header',
  ],
  unit: ({ columns, power, source }) => [
    `${list(columns)} ${columns.length > 1 ? 'count' : 'counts'} in ${describeUnit(power)}, going by ${quote(source)}.`,
    'unit',
  ],
  'unit-inherited': ({ row, power }) => [
    `The table at row ${row} states no unit, and is taken to count in ${describeUnit(power)} like the one above.`,
    'header',
  ],
  'rupees-assumed': ({ columns }) => [
    `No unit is stated, so rupees are assumed in ${list(columns)}.`,
    'unit',
  ],
  'row-unit': ({ row, power, source }) => [
    `Row ${row} counts in ${describeUnit(power)}, going by ${quote(source)}.`,
  ],
  'row-not-money': ({ row, source }) => [
    `Row ${row} is not money, going by ${quote(source)}, and gives no amount.`,
  ],
  ledger: ({ columns }) => [
    `${list(columns)} ${columns.length > 1 ? 'are ledgers' : 'is a ledger'}: Cr is positive and Dr negative.`,
    'ledger',
  ],
  crore: ({ column, source }) => [`In ${list([column])}, Cr is crore, going by ${quote(source)}.`, 'ledger'],
  sideless: ({ column, source, side }) => [
    `In ${list([column])}, figures with neither Cr nor Dr${source && `, such as ${quote(source)},`} count as ${side}s.`,
  ],
  'side-column': ({ column, signs, isApplied }) => {
    const start = `${list([column])} holds Dr and Cr`;
    if (!signs) return [`${start}, and signs none of the amount columns.`];
    return isApplied
      ? [`${start}, and signs ${list([signs])}.`]
      : [`${start} for ${list([signs])}, whose amounts are read without them.`, 'ledger'];
  },
  'decimal-comma': () => ['Reading the comma as the decimal separator.', 'decimalSeparator'],
  'question-mark': () => ['Reading "?" before a figure as ₹.'],
  'passed-through': ({ cells, count, first, source }) => [
    `Not converted, in the amount columns: ${counted(count, CELLS[cells])}${count > 1 ? ', the first' : ','} ${quote(source)} in ${columnLetters(first.column)}${first.row}.`,
  ],
  skipped: ({ place, source }) => [
    `${describePlace(place)}: left ${quote(source)} as it is, since it cannot be read as rupees.`,
  ],
  'row-left-out': ({ row, reason, source }) => [`Row ${row} is left out as ${reason}: ${quote(source)}.`],
  'table-left-out': ({ row }) => [
    `The table at row ${row} has other columns or no amounts, and gives no records.`,
    'header',
  ],
  renamed: ({ column: { index, name }, field }) => [
    `${quote(name)} heads several columns; that of column ${columnLetters(index)} is called ${quote(field)}.`,
  ],
  uncalculated: ({ count }) => [
    `${counted(count, ['formula has', 'formulas have'])} no stored result, and so no amount. Open and save the workbook to calculate them.`,
  ],
  'stays-text': ({ place }) => [
    `${describePlace(place)} stays text: it has more than the 15 digits that a spreadsheet keeps.`,
  ],
  'formats-go-stale': ({ column }) => [
    `In column ${columnLetters(column)} the formats change too often to follow later edits. Run this again after editing.`,
  ],
  'not-live': ({ heading, reason }) => [`${quote(heading)} holds plain values, and no formulas. ${reason}.`],
  'outside-filter': () => [
    "The added columns could not join the sheet's filter or table. Extend it over them before you sort.",
  ],
  // LibreOffice ignores a workbook's request to be recalculated, so the user is told too.
  'stale-results': () => [
    'Text became numbers, so the results of formulas may be out of date. Recalculate the workbook (LibreOffice: Ctrl+Shift+F9) before you rely on them, or on columns added from them.',
  ],
  more: ({ count }) => [
    `There ${count > 1 ? 'are' : 'is'} ${counted(count, ['more note', 'more notes'])} of these kinds.`,
  ],
};

export function describeNote(note: Note): Description {
  const [fact, option] = (SENTENCES[note.kind] as (note: Note) => Description)(note);
  return [note.sheet === undefined ? fact : `Sheet ${quote(note.sheet)}: ${fact}`, option];
}

function list(columns: readonly NamedColumn[]): string {
  const names = columns
    .slice(0, MAX_LISTED)
    .map(({ index, name }) => `${quote(name)} (${columnLetters(index)})`);
  return names.join(', ') + (columns.length > MAX_LISTED ? ` and ${columns.length - MAX_LISTED} more` : '');
}

function counted(count: number, [one, many]: [string, string]): string {
  return `${count} ${count === 1 ? one : many}`;
}
