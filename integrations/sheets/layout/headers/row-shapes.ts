// Quick tests of what a cell or a row looks like, for use before its table is known. A figure is a cell that
// holds an amount, a quantity or foreign money.
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { isHeaderWord, namesMoney } from './heading-kind.js';

/**
 * Matches the start of "1,250", "(Rs. 500)" and "â‚¹500" (a ₹ in the wrong encoding). It is a cheap test that
 * saves classifying most text.
 */
const MAY_BE_FIGURE = /^[^\p{L}]*(\p{Nd}|(rs|re|inr|[cd]r|रु|रू)\P{L}*\p{Nd})|^â/iu;
/** Matches the years from "1950" to "2099". */
const YEAR = /^\s*(19[5-9]|20\d)\d\s*$/;
/** Matches the number of a column: "3", "(3)", the -3 that a spreadsheet makes of "(3)", and "5 = 3+4". */
const COLUMN_NUMBER = /^[\s([-]*(\d{1,3})[\s)\].]*(?:[=(](?:[\d\s()=+*/x.-]|to)*)?$/;
/** Matches "05/12/2026", "5 Dec" and "December 5, 2026". */
const DAY = /^\s*(\d+\D+\d+\D+\d|\d{1,2}\W?\p{L}|\p{L}+\W+\d{1,2}, ?\d{4})/u;
/** It takes this many consecutive numbers to be read as the days of a month. Fewer may well be amounts. */
const LEAST_RUN = 7;
/** The years that head a report's columns may be this far apart on average. */
const YEARS_APART = 3;
/**
 * A header has words above at least this many figures. One is too few, since an entry may have a word in
 * place of a figure.
 */
const LEAST_HEADS = 2;
/** Matches a letter, a digit, a currency sign, "%" or "#". */
const MEANINGFUL_CHARACTER = /[\p{L}\p{N}\p{Sc}%#]/u;

/**
 * The largest step between two column numbers, in a table with at least this many columns. A wide table may have a few
 * columns hidden, and a very wide one a whole section. The steps are judged from examples, and not derived.
 */
const WIDE = { columns: 5, largestStep: 3 };
const VERY_WIDE = { columns: 7, largestStep: 49 };

export function isFigure(cell: Cell): boolean {
  if (!cell.number && !MAY_BE_FIGURE.test(cell.text)) return false;
  const { kind } = classify(cell);
  return kind === 'amount' || kind === 'quantity' || kind === 'foreign';
}

export function isDate(cell: Cell | undefined): boolean {
  return cell !== undefined && classify(cell).kind === 'date';
}

/** Whether the cell has a full date, and not just a month or a year such as "Mar-26" or "2025-26". */
export function isDay(cell: Cell | undefined): boolean {
  return DAY.test(cell?.text ?? '') && isDate(cell);
}

/** Whether the cell has a percentage, TRUE or FALSE, as the ratios and checks below a table's figures do. */
export function isPercentageOrBoolean(cell: Cell): boolean {
  return classify(cell).kind === 'percentage' || cell.text === 'TRUE' || cell.text === 'FALSE';
}

export function isYear(text: string): boolean {
  return YEAR.test(text);
}

/** The cells that have real content, whether words or figures, and not just dashes or stars. */
export function labelsIn({ cells }: Row): Cell[] {
  return cells.filter(({ text }) => MEANINGFUL_CHARACTER.test(text));
}

/**
 * Whether the row has figures that are data. Numbers that may be headings do not count: years, the days of a
 * month, and the numbers of the columns.
 */
export function hasFigures(row: Row): boolean {
  const numbers: Cell[] = [];
  // The search starts on the right, where amounts tend to be, and ends at the first figure that cannot be a
  // heading.
  for (let index = row.cells.length - 1; index >= 0; index--) {
    const cell = row.cells[index] as Cell;
    if (!isFigure(cell)) continue;
    if (!isYear(cell.text) && !mayNumberColumn(cell, numbers[0])) return true;
    numbers.unshift(cell);
  }
  return numbers.length > 0 && !areYears(numbers, row) && !isColumnNumbers(row) && !areDays(numbers);
}

/**
 * Whether the cell may be a day or the number of a column. Those rise from left to right, so it must not
 * exceed the next.
 */
function mayNumberColumn({ text }: Cell, toTheRight: Cell | undefined): boolean {
  if (!COLUMN_NUMBER.test(text)) return false;
  const exceedsNext = toTheRight !== undefined && Number(text) > Math.abs(Number(toTheRight.text));
  return !exceedsNext;
}

/**
 * Whether the numbers are years. The 2025 of "Particulars, 2025" is a year, but the 2000 of "Rent, 2000" is
 * an amount.
 */
function areYears(numbers: readonly Cell[], row: Row): boolean {
  if (!numbers.every((cell) => isYear(cell.text) && !cell.number?.format.isRupees)) return false;
  const words = labelsIn(row).filter((cell) => !numbers.includes(cell));
  const isHeading = (cell: Cell): boolean => isHeaderWord(labelOf(cell)) && !namesMoney(labelOf(cell));
  return new Set(numbers.map(labelOf)).size > 1 || words.length === 0 || words.some(isHeading);
}

/**
 * Whether the years are close together, as "2023, 2024, 2025" are and "2000, 2050" are not. Order and repeats
 * do not matter.
 */
function isRunOfYears(numbers: readonly Cell[]): boolean {
  const years = [...new Set(numbers.map(({ text }) => Number(text)))];
  return years.length > 1 && Math.max(...years) - Math.min(...years) < years.length * YEARS_APART;
}

/**
 * Whether a row is data although its figures look like years, as "Rent, 2000, 2050" is. It must fill only
 * columns that the row just above it fills. Its figures must also be no close run of years, or else both rows
 * must start with a year.
 */
export function hasAmountsLikeYears(row: Row, above: Row | undefined): boolean {
  const years = row.cells.filter(({ text }) => isYear(text));
  if (years.length < 2 || above?.number !== row.number - 1) return false;
  if (!row.cells.every(({ column }) => cellAt(above, column))) return false;
  return !isRunOfYears(years) || [row, above].every(({ cells }) => isYear(cells[0]?.text ?? ''));
}

function areDays(numbers: readonly Cell[]): boolean {
  const first = Number(numbers[0]?.text);
  return numbers.length >= LEAST_RUN && numbers.every(({ text }, index) => Number(text) === first + index);
}

/** Whether the row numbers the columns, as the "1, 2, 3" under the header of a government table does. */
export function isColumnNumbers(row: Row): boolean {
  const numbers = labelsIn(row).map(({ text }) => Number(COLUMN_NUMBER.exec(text)?.[1]));
  const [first = NaN] = numbers;
  const steps = numbers.slice(1).map((number, index) => number - (numbers[index] ?? NaN));
  const startsAtLeft = first <= 2;
  const risesEnough = (numbers.at(-1) ?? 0) >= steps.length;
  return (
    numbers.length > 1 &&
    startsAtLeft &&
    risesEnough &&
    steps.every((step) => isStepBetweenColumns(step, numbers.length))
  );
}

/**
 * Column numbers rise by one. The more of them there are, the more irregular they may be, since columns may
 * have been hidden, left out, or added without a number of their own.
 */
function isStepBetweenColumns(step: number, columnCount: number): boolean {
  if (step === 1) return true;
  if (columnCount >= WIDE.columns && step >= 0 && step <= WIDE.largestStep) return true;
  return columnCount >= VERY_WIDE.columns && step > 0 && step <= VERY_WIDE.largestStep;
}

/**
 * Whether a row is a header although it has a stray figure, such as a total typed beside it. It is if it has
 * words above at least two thirds of the next row's figures, and more such words than figures of its own.
 */
export function headsFiguresOf(row: Row, next: Row | undefined): boolean {
  const figures = next?.cells.filter(isFigure) ?? [];
  const heads = figures.filter(({ column }) => {
    const cell = cellAt(row, column);
    return cell !== undefined && classify(cell).kind === 'label';
  });
  const strays = row.cells.filter(isFigure);
  return (
    heads.length >= LEAST_HEADS && heads.length > strays.length && heads.length * 3 >= figures.length * 2
  );
}

/** Whether the row `below` has a figure in this cell's column. */
export function isAboveFigure({ column }: Cell, below: Row | undefined): boolean {
  const cell = below && cellAt(below, column);
  return cell !== undefined && isFigure(cell);
}
