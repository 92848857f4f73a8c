// Puts notes into words. The sentences about writing and restating are in describe-writing.ts.
import { quote } from '../../src/errors.js';
import { cellAddress, columnLetters, describePlace } from './read/cells/address.js';
import type { OtherKind } from './read/cells/content.js';
import { isDoubt, type Note, type Proof } from './notes.js';
import { WRITING_SENTENCES } from './describe-writing.js';
import {
  counted,
  type Description,
  describeRows,
  grouped,
  listColumns,
  listSome,
  type Sentences,
} from './phrases.js';
import { describeUnit } from './layout/units/powers.js';

const DELIMITERS: Partial<Record<string, string>> = { '\t': 'tabs', ';': 'semicolons', '|': 'pipes' };
const MAX_PROOFS = 2;

const BREAKS: Record<Proof['kind'], string> = {
  balance: 'The running balance breaks',
  total: 'A total does not add up',
  sum: 'A sum does not add up',
  product: 'A product does not hold',
};

const CELLS: Record<OtherKind, [one: string, many: string]> = {
  blank: ['cell without a value', 'cells without a value'],
  label: ['word', 'words'],
  date: ['date', 'dates'],
  percentage: ['percentage', 'percentages'],
  quantity: ['quantity', 'quantities'],
  foreign: ['amount of foreign money', 'amounts of foreign money'],
  hidden: ['hidden number', 'hidden numbers'],
  error: ['error value', 'error values'],
  unreadable: ['unreadable cell', 'unreadable cells'],
};

const SENTENCES: Sentences = {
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
  'delimiter-unused': () => ['The delimiter has no effect here, since the file is not delimited text.'],
  'not-carried-over': ({ container }) => [
    `The file is ${container}. Its values, number formats and merged cells are carried over, and not its formulas, fonts, colours, pictures or comments.`,
  ],
  sheet: ({ name }) => [`Using the sheet ${quote(name)}.`, 'sheet'],
  'sheet-left-out': ({ name, reason }) => [`The sheet ${quote(name)} is left out. ${reason}`],
  read: ({ header, entries, columns, checks }) => {
    const place = header === 0 ? 'with no header' : `below the header on row ${header}`;
    const amounts = columns.length > 0 ? ` Amount columns: ${listColumns(columns)}.` : '';
    return [
      `Read ${counted(entries, ['entry', 'entries'])} ${place}.${amounts}${describeProofs(checks)}`,
      'columns',
    ];
  },
  break: ({ check, rule, row, expected, found }) => [
    `${BREAKS[check]} at row ${row}: ${rule} gives ${grouped(expected)}, and the sheet has ${grouped(found)}.`,
  ],
  undecided: ({ problem, option }) => [`${problem}.`, option],
  'other-table': ({ row }) => [`The table at row ${row} has amounts too, and is left as it is.`, 'header'],
  'later-table': ({ row, amounts, unslotted }) => {
    const read = amounts.length > 0 ? ` Read as amounts: ${listColumns(amounts)}.` : '';
    const rest = unslotted.length > 0 ? ` No column is added for ${listColumns(unslotted)}.` : '';
    return [`Another table starts at row ${row}.${read}${rest}`, 'header'];
  },
  'columns-left-out': ({ columns, reason }) => [
    `Numbers left out: ${listColumns(columns)}, ${columns.length > 1 ? 'each ' : ''}since ${reason}.`,
  ],
  'columns-unsure': ({ columns, role }) => [
    role === 'amount'
      ? `Read as amounts, though little shows that they are money: ${listColumns(columns)}.`
      : `Numbers left out, though they may be money: ${listColumns(columns)}.`,
    'columns',
  ],
  'late-figures': ({ columns, row }) => [
    `Numbers left out, though they may be money: ${listColumns(columns)}, which has none before row ${row}.`,
    'columns',
  ],
  'row-unsure': ({ row, role, source, reason }) => {
    const doubts = {
      entry: `is read as an entry. It may be a total, since ${reason}`,
      total: `is read as a total, since ${reason}. It adds up nothing, and may be an entry`,
      other: `gives no amount, since ${reason}. It may be an entry`,
    };
    return [`Row ${row}, ${quote(source)}, ${doubts[role]}.`, 'layout'];
  },
  'unknown-unit': ({ columns, word, source }) => [
    `${quote(word)} in ${quote(source)} is no unit that is known, so rupees are assumed in ${listColumns(columns)}.`,
    'unit',
  ],
  'unit-overruled': ({ column, power, source }) => [
    `${listColumns([column])} counts in ${describeUnit(power)}, as the layout says, although the sheet says ${quote(source)}.`,
    'unit',
  ],
  unit: ({ columns, power, source }) => [
    `${listColumns(columns)} ${columns.length > 1 ? 'count' : 'counts'} in ${describeUnit(power)}, going by ${quote(source)}.`,
    'unit',
  ],
  'unit-inherited': ({ row, power }) => [
    `The table at row ${row} states no unit, and is taken to count in ${describeUnit(power)} like the one above.`,
    'layout',
  ],
  'rupees-assumed': ({ columns }) => [
    `Such figures often count lakhs or crores, but no unit is stated, so rupees are assumed in ${listColumns(columns)}.`,
    'unit',
  ],
  'row-unit': ({ row, power, source }) => [
    `Row ${row} counts in ${describeUnit(power)}, going by ${quote(source)}.`,
    'layout',
  ],
  'row-not-money': ({ row, reason }) => [`Row ${row} gives no amount, since ${reason}.`, 'layout'],
  ledger: ({ columns }) => [
    `${listColumns(columns)} ${columns.length > 1 ? 'are ledgers' : 'is a ledger'}: Cr is positive and Dr negative.`,
    'ledger',
  ],
  crore: ({ column, source }) => [
    `In ${listColumns([column])}, Cr is crore, going by ${quote(source)}.`,
    'ledger',
  ],
  sideless: ({ column, source, side }) => {
    const example = source === '' ? '' : `, such as ${quote(source)},`;
    return [`In ${listColumns([column])}, figures with neither Cr nor Dr${example} count as ${side}s.`];
  },
  'one-side-marked': ({ column, source, side }) => [
    `In ${listColumns([column])} only ${side}s are marked, and figures such as ${quote(source)} get the same sign, though they may be of the other side.`,
    'ledger',
  ],
  'long-groups': ({ row }) => [
    `The table at row ${row} has totals of groups, and is too long to be searched whole. Some of its later ones will be read as entries.`,
    'layout',
  ],
  'layout-unused': ({ name }) => [
    `The layout does not fit the sheet ${quote(name)}, which is read without it.`,
  ],
  'side-column': ({ column, signs, isApplied }) => {
    const start = `${listColumns([column])} holds Dr and Cr`;
    if (!signs) return [`${start}, and signs none of the amount columns.`];
    return isApplied
      ? [`${start}, and signs ${listColumns([signs])}.`]
      : [`${start} for ${listColumns([signs])}, whose amounts are read without them.`, 'ledger'];
  },
  'decimal-comma': () => ['Reading the comma as the decimal separator.', 'decimalSeparator'],
  'question-mark': () => ['Reading "?" before a figure as ₹.'],
  'passed-through': ({ cells, count, first }) => {
    const places = first.map(({ place, source }) => `${quote(source)} in ${cellAddress(place)}`);
    return [
      `Not converted, in the amount columns: ${counted(count, CELLS[cells])}, ${listSome(places, count)}.`,
    ];
  },
  skipped: ({ place, source }) => [
    `${describePlace(place)}: left ${quote(source)} as it is, since it cannot be read as rupees.`,
  ],
  'rows-left-out': ({ role, rows }) => [
    `Left out as ${role === 'total' ? 'totals' : 'headings, footers or the like'}: ${describeRows(rows)}.`,
    'layout',
  ],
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
  ...WRITING_SENTENCES,
  more: ({ count }) => [
    `There ${count > 1 ? 'are' : 'is'} ${counted(count, ['more note', 'more notes'])} of these kinds.`,
  ],
};

/** The note as a sentence for the user, with its sheet's name, and with "Warning:" before a doubt or a break. */
export function describeNote(note: Note): Description {
  const [finding, option] = describeFinding(note);
  const fact = note.sheet === undefined ? finding : `Sheet ${quote(note.sheet)}: ${finding}`;
  return [isDoubt(note) || note.kind === 'break' ? `Warning: ${fact}` : fact, option];
}

/** The note's sentence alone, without its sheet's name or the "Warning:" of a doubt. */
export function describeFinding(note: Note): Description {
  return (SENTENCES[note.kind] as (note: Note) => Description)(note);
}

/** Such as " Proof: the running balance holds on all 312 rows." Each row that breaks a check has a note of its own. */
function describeProofs(checks: readonly Proof[]): string {
  const totals = countTrueTotals(checks);
  const others = checks.filter(({ kind }) => kind !== 'total').slice(0, MAX_PROOFS);
  const proofs = others.map((check) => {
    const subject = check.kind === 'balance' ? 'the running balance' : check.rule;
    return `${subject} holds on ${describeShare(check)}`;
  });
  if (totals > 0) proofs.push(counted(totals, ['total adds up', 'totals add up']));
  return proofs.length > 0 ? ` Proof: ${proofs.join('; ')}.` : '';
}

/** How many total rows add up. Each column has its own check, so the most breaks of any column are subtracted. */
export function countTrueTotals(checks: readonly Proof[]): number {
  const columns = checks.filter(({ kind }) => kind === 'total');
  const all = Math.max(0, ...columns.map(({ holds, broken }) => holds + broken));
  return all - Math.max(0, ...columns.map(({ broken }) => broken));
}

/** The rows on which a check holds: "all 8 rows", "7 of 8 rows", or "2 rows". */
export function describeShare({ holds, broken }: Proof): string {
  const rows = counted(holds + broken, ['row', 'rows']);
  if (broken > 0) return `${grouped(holds)} of ${rows}`;
  return holds > 2 ? `all ${rows}` : rows;
}
