import { toINR } from 'inr-format';
import { quote } from '../../src/errors.js';
import { cellAddress, columnLetters, describePlace, type Place } from './read/cells/address.js';
import type { OtherKind } from './read/cells/content.js';
import { isDoubt, type NamedColumn, type Note, type Proof } from './notes.js';
import type { SheetOption } from './errors.js';
import { describeUnit } from './layout/units/powers.js';

/** What was found or done, and the option that would change it. */
export type Description = [fact: string, option?: SheetOption];

const DELIMITERS: Partial<Record<string, string>> = { '\t': 'tabs', ';': 'semicolons', '|': 'pipes' };
const MAX_LISTED = 20;
/** An auditor may ask for each of these. */
const MAX_MOVED = 500;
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
    `The file is ${container}. Its values, number formats and merged cells are carried over, and not its formulas, fonts, colours, pictures or comments.`,
  ],
  sheet: ({ name }) => [`Using the sheet ${quote(name)}.`, 'sheet'],
  'sheet-left-out': ({ name, reason }) => [`The sheet ${quote(name)} is left out. ${reason}`],
  read: ({ header, entries, columns, checks }) => {
    const place = header === 0 ? 'with no header' : `below the header on row ${header}`;
    const amounts = columns.length > 0 ? ` Amount columns: ${list(columns)}.` : '';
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
    const read = amounts.length > 0 ? ` Read as amounts: ${list(amounts)}.` : '';
    const rest = unslotted.length > 0 ? ` No column is added for ${list(unslotted)}.` : '';
    return [`Another table starts at row ${row}.${read}${rest}`, 'header'];
  },
  'columns-left-out': ({ columns, reason }) => [
    `Numbers left out: ${list(columns)}, ${columns.length > 1 ? 'each ' : ''}since ${reason}.`,
  ],
  'columns-unsure': ({ columns, role }) => [
    role === 'amount'
      ? `Read as amounts, though little shows that they are money: ${list(columns)}.`
      : `Numbers left out, though they may be money: ${list(columns)}.`,
    'columns',
  ],
  'late-figures': ({ columns, row }) => [
    `Numbers left out, though they may be money: ${list(columns)}, which has none before row ${row}.`,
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
    `${quote(word)} in ${quote(source)} is no unit that is known, so rupees are assumed in ${list(columns)}.`,
    'unit',
  ],
  'unit-overruled': ({ column, power, source }) => [
    `${list([column])} counts in ${describeUnit(power)}, as the layout says, although the sheet says ${quote(source)}.`,
    'unit',
  ],
  unit: ({ columns, power, source }) => [
    `${list(columns)} ${columns.length > 1 ? 'count' : 'counts'} in ${describeUnit(power)}, going by ${quote(source)}.`,
    'unit',
  ],
  'unit-inherited': ({ row, power }) => [
    `The table at row ${row} states no unit, and is taken to count in ${describeUnit(power)} like the one above.`,
    'layout',
  ],
  'rupees-assumed': ({ columns }) => [
    `Such figures often count lakhs or crores, but no unit is stated, so rupees are assumed in ${list(columns)}.`,
    'unit',
  ],
  'row-unit': ({ row, power, source }) => [
    `Row ${row} counts in ${describeUnit(power)}, going by ${quote(source)}.`,
    'layout',
  ],
  'row-not-money': ({ row, reason }) => [`Row ${row} gives no amount, since ${reason}.`, 'layout'],
  ledger: ({ columns }) => [
    `${list(columns)} ${columns.length > 1 ? 'are ledgers' : 'is a ledger'}: Cr is positive and Dr negative.`,
    'ledger',
  ],
  crore: ({ column, source }) => [`In ${list([column])}, Cr is crore, going by ${quote(source)}.`, 'ledger'],
  sideless: ({ column, source, side }) => [
    `In ${list([column])}, figures with neither Cr nor Dr${source && `, such as ${quote(source)},`} count as ${side}s.`,
  ],
  'one-side-marked': ({ column, source, side }) => [
    `In ${list([column])} only ${side}s are marked, and figures such as ${quote(source)} get the same sign, though they may be of the other side.`,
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
    const start = `${list([column])} holds Dr and Cr`;
    if (!signs) return [`${start}, and signs none of the amount columns.`];
    return isApplied
      ? [`${start}, and signs ${list([signs])}.`]
      : [`${start} for ${list([signs])}, whose amounts are read without them.`, 'ledger'];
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
  'not-printed': ({ left, right }) => [
    `The page has no room for the added columns (${columnLetters(left)}${right > left ? ` to ${columnLetters(right)}` : ''}), so the sheet prints as it did, without them. To print them, widen its print area.`,
  ],
  'printed-smaller': ({ from, to }) => [
    `Columns were widened for their amounts. To keep them on their page, the sheet prints at ${to}%, and not ${from}%.`,
  ],
  'many-formats': ({ count, added }) => [
    `Warning: The workbook has ${grouped(count)} number formats, ${grouped(added)} of them new. Excel takes 200 to 250, and may refuse it or drop some. Delete the formats that it does not use, and run this again.`,
  ],
  // LibreOffice ignores a workbook's request to be recalculated, so the user is told too.
  'stale-results': () => [
    'Text became numbers, so the results of formulas may be out of date. Recalculate the workbook (LibreOffice: Ctrl+Shift+F9) before you rely on them, or on columns added from them.',
  ],
  restated: ({ count, power, moved, columnsLeft, rowsLeft }) => {
    const figures = moved
      .slice(0, MAX_MOVED)
      .map(({ place, source }) => `${cellAddress(place)} is ${source}`);
    const left = [
      columnsLeft.length > 0 && list(columnsLeft),
      rowsLeft.length > 0 && describeRows(rowsLeft.map((row) => ({ from: row, to: row }))),
    ].filter(Boolean);
    const sentences = [
      `Restated ${counted(count, ['amount', 'amounts'])} in ${describeUnit(power)}.`,
      moved.length > 0 &&
        `So that the totals still hold, ${counted(moved.length, ['figure moves', 'figures move'])} by one in the last place: ${listSome(figures, moved.length)}.`,
      left.length > 0 && `Not restated, as prices or figures per share: ${left.join('; ')}.`,
    ];
    return [sentences.filter(Boolean).join(' ')];
  },
  'sums-lost': ({ places }) => [
    `Warning: No rounding was found that keeps every total at once. These no longer add up in the last place: ${listCells(places)}.`,
  ],
  'figures-left': ({ places }) => [
    `Warning: These figures may be money, and are not restated: ${listCells(places)}.`,
    'layout',
  ],
  'titles-kept': ({ places }) => [
    `Warning: The old unit is still stated in ${listCells(places)}, for figures that are not restated. The headers give the new one. Look at the page before you send it.`,
  ],
  'untrue-totals': ({ places }) => [
    `Warning: These totals are not the sum of their formulas' cells, and are restated as they stand: ${listCells(places)}. They may have skipped hidden rows, or amounts typed as text.`,
  ],
  misread: ({ places }) => [
    `Warning: These figures are restated, and the words beside them suggest another unit: ${listCells(places)}. Reword those before you send it.`,
  ],
  vanished: ({ count, of }) => [
    `Warning: ${grouped(count)} of the ${grouped(of)} amounts round to nothing. They may count in lakhs or crores already.`,
    'unit',
  ],
  'formulas-to-values': ({ places }) => [
    `${counted(places.length, ['formula is now its value', 'formulas are now their values'])}, since only those that add up restated cells stay right: ${listCells(places)}.`,
  ],
  more: ({ count }) => [
    `There ${count > 1 ? 'are' : 'is'} ${counted(count, ['more note', 'more notes'])} of these kinds.`,
  ],
};

export function describeNote(note: Note): Description {
  const [finding, option] = describeFinding(note);
  const fact = note.sheet === undefined ? finding : `Sheet ${quote(note.sheet)}: ${finding}`;
  return [isDoubt(note) || note.kind === 'break' ? `Warning: ${fact}` : fact, option];
}

/** The note's own sentence, without its sheet. */
export function describeFinding(note: Note): Description {
  return (SENTENCES[note.kind] as (note: Note) => Description)(note);
}

/** " The balance holds on all 312 rows." A check that breaks has notes of its own. */
function describeProofs(checks: readonly Proof[]): string {
  // Each column has its own check of the totals, and a total that breaks in one of them does not add up.
  const columns = checks.filter(({ kind }) => kind === 'total');
  const totals =
    Math.max(0, ...columns.map(({ holds, broken }) => holds + broken)) -
    Math.max(0, ...columns.map(({ broken }) => broken));
  const proofs = checks
    .filter(({ kind }) => kind !== 'total')
    .slice(0, MAX_PROOFS)
    .map(
      (check) =>
        `${check.kind === 'balance' ? 'the running balance' : check.rule} holds on ${describeShare(check)}`,
    );
  if (totals > 0) proofs.push(counted(totals, ['total adds up', 'totals add up']));
  return proofs.length > 0 ? ` Proof: ${proofs.join('; ')}.` : '';
}

/** "all 8 rows", or "7 of 8 rows". */
export function describeShare({ holds, broken }: Proof): string {
  const rows = counted(holds + broken, ['row', 'rows']);
  if (broken > 0) return `${grouped(holds)} of ${rows}`;
  return holds > 2 ? `all ${rows}` : rows;
}

/** "row 7", or "rows 7, 9 to 12". */
export function describeRows(ranges: readonly { from: number; to: number }[]): string {
  const texts = ranges
    .slice(0, MAX_LISTED)
    .map(({ from, to }) => (from === to ? String(from) : `${from} to ${to}`));
  const isOne = ranges.length === 1 && ranges[0]?.from === ranges[0]?.to;
  return `${isOne ? 'row' : 'rows'} ${listSome(texts, ranges.length)}`;
}

function list(columns: readonly NamedColumn[]): string {
  const names = columns
    .slice(0, MAX_LISTED)
    .map(({ index, name }) => `${quote(name)} (${columnLetters(index)})`);
  return listSome(names, columns.length);
}

function listCells(places: readonly Place[]): string {
  const cells = places
    .slice(0, MAX_LISTED)
    .map((place) => `${place.sheet ? `${place.sheet}!` : ''}${cellAddress(place)}`);
  return listSome(cells, places.length);
}

function listSome(first: readonly string[], count: number): string {
  return first.join(', ') + (count > first.length ? ` and ${count - first.length} more` : '');
}

export function counted(count: number, [one, many]: [string, string]): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** In lakh grouping, without a rupee sign. */
export function grouped(figure: number | string): string {
  return toINR(figure, { style: 'decimal', minimumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' });
}
