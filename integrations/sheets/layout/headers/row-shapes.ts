import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { isHeaderWord, namesMoney } from './heading-kind.js';

const MAY_BE_FIGURE = /^[^\p{L}]*(\p{Nd}|(rs|re|inr|[cd]r|रु|रू)\P{L}*\p{Nd})|^â/iu;
const YEAR = /^\s*(19[5-9]|20\d)\d\s*$/;
/** "3", "(3)", the -3 that a spreadsheet makes of that, or "5 = 3+4". */
const COLUMN_NUMBER = /^[\s([-]*(\d{1,3})[\s)\].]*(?:[=(](?:[\d\s()=+*/x.-]|to)*)?$/;
/** Matches "05/12/2026", "5 Dec" and "December 5, 2026". */
const DAY = /^\s*(\d+\D+\d+\D+\d|\d{1,2}\W?\p{L}|\p{L}+\W+\d{1,2}, ?\d{4})/u;
/** Fewer numbers in a run, as under "Jan, Feb, Mar", may well be amounts. */
const LEAST_RUN = 7;
/** A report may skip some years between its columns. */
const YEARS_APART = 3;
/** An entry may have a word in place of one figure. */
const LEAST_HEADS = 2;

export function isFigure(cell: Cell): boolean {
  if (!cell.number && !MAY_BE_FIGURE.test(cell.text)) return false;
  const { kind } = classify(cell);
  return kind === 'amount' || kind === 'quantity' || kind === 'foreign';
}

export function isDate(cell: Cell | undefined): boolean {
  return cell !== undefined && classify(cell).kind === 'date';
}

/** A day, and not a month or a year such as "Mar-26" and "2025-26". */
export function isDay(cell: Cell | undefined): boolean {
  return DAY.test(cell?.text ?? '') && isDate(cell);
}

export function isYear(text: string): boolean {
  return YEAR.test(text);
}

/** The cells that show more than dashes or stars. */
export function labelsIn({ cells }: Row): Cell[] {
  return cells.filter(({ text }) => /[\p{L}\p{N}\p{Sc}%#]/u.test(text));
}

/** Whether the row has figures, other than those that may head columns: years, days, or the columns' numbers. */
export function hasFigures(row: Row): boolean {
  const numbers: Cell[] = [];
  // Amounts tend to stand on the right, and one ends the search.
  for (let index = row.cells.length - 1; index >= 0; index--) {
    const cell = row.cells[index] as Cell;
    if (!isFigure(cell)) continue;
    if (!isYear(cell.text) && !COLUMN_NUMBER.test(cell.text)) return true;
    // Days and the numbers of columns rise from left to right.
    if (!isYear(cell.text) && Number(cell.text) > Math.abs(Number(numbers[0]?.text))) return true;
    numbers.unshift(cell);
  }
  return numbers.length > 0 && !areYears(numbers, row) && !isColumnNumbers(row) && !areDays(numbers);
}

/** The 2025 of "Particulars, 2025" is a year, and the 2000 of "Rent, 2000" an amount. */
function areYears(numbers: readonly Cell[], row: Row): boolean {
  if (!numbers.every((cell) => isYear(cell.text) && !cell.number?.format.isRupees)) return false;
  const words = labelsIn(row).filter((cell) => !numbers.includes(cell));
  const isHeading = (cell: Cell): boolean => isHeaderWord(labelOf(cell)) && !namesMoney(labelOf(cell));
  return new Set(numbers.map(labelOf)).size > 1 || words.length === 0 || words.some(isHeading);
}

/** "2023, 2024, 2025" and "2025, 2024", with or without repeats, but not "2000, 2050". */
function isRunOfYears(numbers: readonly Cell[]): boolean {
  const years = [...new Set(numbers.map(({ text }) => Number(text)))];
  return years.length > 1 && Math.max(...years) - Math.min(...years) < years.length * YEARS_APART;
}

/**
 * Whether a row's figures only look like years. It then fills the same columns as the row just above it, and its
 * figures are no close run of years, or it starts with a year as that row does.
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

/** The "1, 2, 3" under the header of a government table. */
export function isColumnNumbers(row: Row): boolean {
  const numbers = labelsIn(row).map(({ text }) => Number(COLUMN_NUMBER.exec(text)?.[1]));
  const [first = NaN] = numbers;
  const steps = numbers.slice(1).map((number, index) => number - (numbers[index] ?? NaN));
  // In a wider table, columns may have been hidden, left out, or added without a number.
  const follows = (step: number): boolean =>
    step === 1 ||
    (numbers.length > 4 && step >= 0 && step <= 3) ||
    (numbers.length > 6 && step > 0 && step < 50);
  return numbers.length > 1 && first <= 2 && (numbers.at(-1) ?? 0) >= steps.length && steps.every(follows);
}

/** A header with a stray figure in it, such as a total typed beside it: it has words above most of the next row's figures. */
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

/** Whether the cell stands above a figure of that row. */
export function isAboveFigure({ column }: Cell, below: Row | undefined): boolean {
  const cell = below && cellAt(below, column);
  return cell !== undefined && isFigure(cell);
}
