import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { isHeaderWord } from './heading-kind.js';

const MAY_BE_FIGURE = /^[^\p{L}]*(\p{Nd}|(rs|re|inr|[cd]r|रु|रू)\P{L}*\p{Nd})|^â/iu;
const YEAR = /^\s*(19[5-9]|20\d)\d\s*$/;
/** "3", "(3)", the -3 that a spreadsheet makes of that, or "5 = 3+4". */
const COLUMN_NUMBER = /^[\s([-]*(\d{1,3})[\s)\].]*(?:[=(](?:[\d\s()=+*/x.-]|to)*)?$/;
/** Fewer numbers in a run, as under "Jan, Feb, Mar", may well be amounts. */
const LEAST_RUN = 7;

export function isFigure(cell: Cell): boolean {
  if (!cell.number && !MAY_BE_FIGURE.test(cell.text)) return false;
  const { kind } = classify(cell);
  return kind === 'amount' || kind === 'quantity' || kind === 'foreign';
}

export function isDate(cell: Cell | undefined): boolean {
  return cell !== undefined && classify(cell).kind === 'date';
}

export function isYear(text: string): boolean {
  return YEAR.test(text);
}

/** The cells that show more than dashes or stars. */
export function labelsIn({ cells }: Row): Cell[] {
  return cells.filter(({ text }) => /[\p{L}\p{N}₹%#]/u.test(text));
}

/** Whether the row has figures, other than those that may head columns: years, days, or the columns' numbers. */
export function hasFigures(row: Row): boolean {
  const numbers: number[] = [];
  // Amounts tend to stand on the right, and one ends the search.
  for (let index = row.cells.length - 1; index >= 0; index--) {
    const cell = row.cells[index] as Cell;
    if (!isFigure(cell)) continue;
    if (!isYear(cell.text) && !COLUMN_NUMBER.test(cell.text)) return true;
    numbers.push(Number(cell.text));
  }
  if (numbers.every((number) => number > 1000) || isColumnNumbers(row)) return false;
  return numbers.length < LEAST_RUN || numbers.some((number, index) => number !== (numbers[0] ?? 0) - index);
}

/** The "1, 2, 3" under the header of a government table. */
export function isColumnNumbers(row: Row): boolean {
  const numbers = labelsIn(row).map(({ text }) => Number(COLUMN_NUMBER.exec(text)?.[1]));
  const [first = NaN] = numbers;
  // A column may have been left out, or added without a number.
  const follows = (number: number, index: number): boolean =>
    index === 0 ||
    [1, ...(numbers.length > 4 ? [0, 2, 3] : [])].includes(number - (numbers[index - 1] ?? NaN));
  return (
    numbers.length > 1 && first <= 2 && (numbers.at(-1) ?? 0) >= numbers.length - 1 && numbers.every(follows)
  );
}

/** A header with a stray figure in it, such as a total typed beside it. */
export function isMostlyHeaderWords(row: Row): boolean {
  const labels = labelsIn(row);
  if (labels.length < 5 || labels.some(isDate)) return false;
  const words = labels.filter((cell) => !isFigure(cell));
  return (
    words.length >= labels.length * 0.7 &&
    words.filter((cell) => isHeaderWord(labelOf(cell))).length >= labels.length * 0.6
  );
}

/** Whether the cell stands above a figure of that row. */
export function isAboveFigure({ column }: Cell, below: Row | undefined): boolean {
  const cell = below && cellAt(below, column);
  return cell !== undefined && isFigure(cell);
}
