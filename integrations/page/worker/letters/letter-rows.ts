// Picks the sheet that the letters are made from, and reads its rows and columns.
import { fault } from '../../../../src/errors.js';
import { memoizeByObject } from '../../../../src/memoize.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { numberIn } from '../../../documents/data/figures.js';
import { rowReader } from '../../../documents/data/read-rows.js';
import { isBlank, type SheetRow } from '../../../documents/data/sheet-row.js';
import { isFigure } from '../../../sheets/layout/headers/row-shapes.js';
import { layOutBook } from '../../../sheets/layout/read-book.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import { isDoubt, type Note } from '../../../sheets/notes.js';
import { counted } from '../../../sheets/phrases.js';
import type { Book } from '../../../sheets/read/book.js';
import type { Row, Sheet } from '../../../sheets/read/cells/sheet.js';
import { mapEntries } from '../../../sheets/records/records.js';
import type { SheetCorrections } from '../../files/corrections.js';
import type { LettersJob } from '../../jobs/letter-jobs.js';
import type { DocumentKind } from '../../ready/fields.js';
import type { SheetColumn } from '../../ready/guess-columns.js';
import { nameOfSheet } from '../files/open-file.js';
import { type CorrectedSheet, readCorrected } from '../files/read-sheet.js';
import { remarksOfNotes } from '../remarks-of-notes.js';
import { withWholeRate } from './whole-rate.js';

export interface LetterRows {
  /** The sheet's name if the file has several sheets, and otherwise undefined. */
  oneOfSheets: string | undefined;
  rows: SheetRow[];
  columns: SheetColumn[];
  /** Whether the sheet marks amounts as Dr or Cr. */
  hasSides: boolean;
  ledger: SheetCorrections['ledger'];
  /** The names of the columns that the layout has proved to hold a running balance. */
  provenBalances: string[];
  /** The rows between the entries that have a figure in a column of amounts, but are read as notes. */
  passedOver: number[];
  remarks: string[];
  /** The problems that the user must settle under "A sheet". What Dr and Cr mean is asked separately. */
  undecided: string[];
}

/** The notes that matter for letters: they say which rows are left out, or what unit the figures are in. */
const NOTES_TO_SHOW: Note['kind'][] = ['rows-left-out', 'table-left-out', 'other-table', 'unit', 'row-unit'];

/** Matches the name of a sheet that suits each kind of document, such as "Debtors" or "Sales 2026". */
const SHEET_NAMES: Record<DocumentKind, RegExp | undefined> = {
  statement: /outstanding|dues|debtor|receivable/i,
  invoice: /invoice|sale/i,
  receipt: /receipt|received/i,
  own: undefined,
};

/** The chosen sheet, or else one whose name suits the documents, or else the one that the command line would take. */
export async function findLetterSheet(
  book: Book,
  { file, kind, sheet: chosen }: LettersJob,
): Promise<CorrectedSheet> {
  const sheet =
    book.sheets.find((one) => nameOfSheet(one) === chosen) ??
    book.sheets.find((one) => !one.isHidden && SHEET_NAMES[kind]?.test(nameOfSheet(one))) ??
    (await likeliestSheet(book));
  return readCorrected(book, sheet, file);
}

const likeliestSheet = memoizeByObject(async (book: Book): Promise<Sheet> => {
  const first = book.sheets[0] as Sheet;
  if (book.sheets.length === 1) return first;
  // An error is ignored here, since reading the first sheet will report whatever is wrong.
  const found = await layOutBook(book, {}, 'inspect', () => undefined).catch(() => undefined);
  return found?.readings[0]?.sheet ?? first;
});

export async function readLetterRows(book: Book, corrected: CorrectedSheet): Promise<LetterRows> {
  const { reading, problem } = corrected;
  if (!reading) throw fault('no-rows', problem?.text ?? '');
  const notes = [...corrected.notes];
  const report = (note: Note): void => {
    if (note.kind !== 'skipped') notes.push(note);
  };
  // If no header was found, `header: 0` has the columns named by their letters.
  const hasHeader = reading.main.header.top !== 0;
  const options = hasHeader ? reading.options : { ...reading.options, header: 0 };
  const entries = await mapEntries({ ...book, readings: [{ ...reading, options, report }] }, rowReader());
  const rows = withWholeRate(entries);

  const names = rows[0]?.columns ?? new Map<number, string>();
  const undecided = notes.filter((note) => note.kind === 'undecided' && note.option !== 'ledger');
  return {
    oneOfSheets: book.sheets.length > 1 ? corrected.name : undefined,
    rows,
    columns: Array.from(names.values(), (name) => describeColumn(name, rows)),
    hasSides: hasSides(reading),
    ledger: reading.options.ledger,
    provenBalances: listProvenBalances(reading, names),
    passedOver: await findPassedOver(reading, rows),
    remarks: listRemarks(corrected, notes),
    undecided: remarksOfNotes(undecided).map(({ text }) => text),
  };
}

/** `names` has the name of each column, by its index. The first column of a check of a balance is the balance. */
function listProvenBalances({ main }: Reading, names: ReadonlyMap<number, string>): string[] {
  return main.checks.flatMap(({ kind, columns: [balance] }) => {
    if (kind !== 'balance' || !balance) return [];
    return names.get(balance.index) ?? [];
  });
}

async function findPassedOver({ sheet, main }: Reading, entries: readonly SheetRow[]): Promise<number[]> {
  const first = entries[0]?.place.row ?? 0;
  const last = entries.at(-1)?.place.row ?? 0;
  const noteRanges = main.rows.filter(
    ({ role, isHeader, from }) => role === 'other' && !isHeader && from > first && from < last,
  );
  if (noteRanges.length === 0) return [];

  const entryRows = new Set(entries.map(({ place }) => place.row));
  const isPassedOver = (row: Row): boolean =>
    !entryRows.has(row.number) &&
    noteRanges.some(({ from, to }) => row.number >= from && row.number <= to) &&
    main.amounts.some(({ index }) => row.cells.some((cell) => cell.column === index && isFigure(cell)));

  const found: number[] = [];
  for await (const rows of sheet.rows()) found.push(...rows.filter(isPassedOver).map(({ number }) => number));
  return found;
}

function listRemarks({ layoutMismatch }: CorrectedSheet, notes: readonly Note[]): string[] {
  const remarks: string[] = [];
  if (layoutMismatch !== undefined) remarks.push(`The saved layout is not used. ${layoutMismatch}`);
  remarks.push(...remarksOfNotes(notes.filter(concernsLetters)).map(({ text }) => text));

  const breaks = notes.filter(({ kind }) => kind === 'break').length;
  if (breaks > 0)
    remarks.push(
      `${counted(breaks, ['figure', 'figures'])} of the sheet may not add up. “A sheet” shows each.`,
    );
  return remarks;
}

/**
 * Whether a note is worth a remark here. Doubts about whether a column holds amounts are not: a letter can use the
 * column either way. Undecided problems are listed apart, as obstacles.
 */
function concernsLetters(note: Note): boolean {
  if (note.kind === 'undecided' || note.kind === 'columns-unsure' || note.kind === 'late-figures')
    return false;
  return isDoubt(note) || NOTES_TO_SHOW.includes(note.kind);
}

function hasSides({ main, slots, doubts, options }: Reading): boolean {
  return (
    options.ledger !== undefined ||
    slots.some(({ ledger }) => ledger) ||
    main.columns.some(({ role }) => role === 'side') ||
    doubts.some((doubt) => doubt.kind === 'undecided' && doubt.option === 'ledger')
  );
}

function describeColumn(name: string, rows: readonly SheetRow[]): SheetColumn {
  const filled = rows.map(({ values }) => values[name]).filter((value) => !isBlank(value));
  const [first] = filled;
  const holdsDates =
    filled.length > 0 && filled.every((value) => value instanceof CellValue && value.dateCode !== undefined);
  return {
    name,
    isAmount: first instanceof CellValue && first.isInAmountColumn,
    hasNumbers: !holdsDates && filled.some((value) => numberIn(value) !== undefined),
    holdsDates,
    example: String(first ?? ''),
  };
}
