import { findForeignCurrency } from '../../read/cells/marks.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { isUnitNote } from '../units/stated-units.js';
import { isDatedLike, isRemarkRow, type Lead } from './find-header.js';
import { SECOND_MEANING } from './header-words.js';
import { type Header, makeHeader } from './header.js';
import { namesForeignMoney, namesMoney } from './heading-kind.js';
import { isAboveFigure, isColumnNumbers, isFigure, labelsIn } from './row-shapes.js';

const MAX_HEADER_ROWS = 5;
/** Matches "A", "(B)" and "C = A + B". */
const COLUMN_LETTER = /^\(?([A-Z]{1,2})\)?($|\s*=)/;

/** The whole header around one of its rows: the groups above it, and the parts, units and numbers below. */
export function growHeader(anchor: Row, { rows, next }: Lead): Header {
  let top = rows.indexOf(anchor);
  let end = top + 1;
  const isAdjacent = (index: number): boolean => rows[index]?.number === (rows[index - 1]?.number ?? NaN) + 1;
  while (
    end - top < MAX_HEADER_ROWS &&
    isAdjacent(end) &&
    completes(rows.slice(top, end), rows[end] as Row, next)
  )
    end++;
  while (
    end - top < MAX_HEADER_ROWS &&
    isAdjacent(top) &&
    groups(rows[top - 1] as Row, rows[top] as Row, next)
  )
    top--;
  const below = rows[end];
  const bottom =
    below && (isLegend(below, rows[end - 1]) || isNotData(below, rows[end + 1] ?? next))
      ? below
      : rows[end - 1];
  return makeHeader(rows.slice(top, end), bottom?.number ?? 0);
}

/** The letters by which a header's own formulas call its columns. Under one heading, "A, B, C" are its parts instead. */
function isLegend(row: Row, above: Row | undefined): boolean {
  const letters = labelsIn(row)
    .filter(({ column }) => above && cellAt(above, column))
    .flatMap((cell) => COLUMN_LETTER.exec(labelOf(cell))?.[1] ?? []);
  return (
    letters.length * 2 > labelsIn(row).length &&
    ['A', 'B', 'C'].every((one) => letters.includes(one)) &&
    new Set(letters).size === letters.length
  );
}

function isNotData(row: Row, next: Row | undefined): boolean {
  const labels = labelsIn(row);
  if (labels.every((cell) => SECOND_MEANING.test(labelOf(cell)))) return true;
  if (!isColumnNumbers(row)) return false;
  // "1, 2" may also be the first of some numbered rows.
  const first = next && cellAt(next, labels[0]?.column ?? 0);
  return (
    labels.length > 3 ||
    labels.every(({ text }) => /^\s*[([]/.test(text)) ||
    (first !== undefined && labelOf(first) !== '2' && (labels.length > 2 || !isFigure(first)))
  );
}

/** Whether the next row goes on with the header: it names columns that a group spans, or their amounts, or units. */
function completes(upper: readonly Row[], lower: Row, next: Row | undefined): boolean {
  const labels = labelsIn(lower);
  if (
    isColumnNumbers(lower) ||
    isLegend(lower, upper.at(-1)) ||
    isDatedLike(lower, next) ||
    labels.some((cell) => SECOND_MEANING.test(labelOf(cell)))
  )
    return false;
  if (lower.cells.some(({ text }) => /^\s*(nil|n\W?a)\s*$/i.test(text))) return false;
  const over = ({ column }: Cell): string =>
    upper.map((row) => labelOf(cellAt(row, column))).findLast(Boolean) ?? '';
  const [first, second] = labels;
  if (!second && first?.column === 0) return isUnitNote(labelOf(first)) && isAboveFigure(first, next);
  return (
    labels.some(
      (cell) =>
        (over(cell) === '' && cell.column > 0) || (namesMoney(over(cell)) && namesMoney(labelOf(cell))),
    ) ||
    labels.every((cell) => isUnitNote(labelOf(cell)) || /^\d+ (mths|months)$/.test(labelOf(cell))) ||
    labels.some((cell) => isCurrency(cell) && isAboveFigure(cell, next)) ||
    (second !== undefined && labels.every((cell) => isAboveFigure(cell, next) && !isFigure(cell)))
  );
}

/** Matches "USD" and "US$ million". */
function isCurrency({ text }: Cell): boolean {
  return (
    text.trim().split(/\s+/).length <= 3 &&
    (namesForeignMoney(text) || findForeignCurrency(text) === text.trim())
  );
}

/** Whether the row before holds the groups of a header, and not a title. */
function groups(upper: Row, lower: Row, next: Row | undefined): boolean {
  if (isRemarkRow(upper) || isDatedLike(upper, next)) return false;
  const labels = labelsIn(upper).filter((cell) => !isUnitNote(labelOf(cell)));
  // "Ledger: Demo Stores" is a label with its value.
  if (labels.some((cell) => cell.column < 2 && /\p{L}\s?:/u.test(cell.text))) return false;
  const isPair = labels.some((cell) => /\d$/.test(labelOf(cell)) && cell.column < 2);
  return (
    labels.some(
      ({ column }) =>
        labelOf(cellAt(lower, column)) === '' && (labels.length > 2 || (column > 0 && labels.length > 1)),
    ) ||
    (labels.length > 1 && !isPair)
  );
}
