// Extends one header row to the whole header, which may have several rows.
import { findForeignCurrency } from '../../read/cells/marks.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { isUnitNote } from '../units/stated-units.js';
import { hasDateAboveDate, isRemarkRow, type TextRun } from './find-header.js';
import { SECOND_MEANING } from './header-words.js';
import { type Header, makeHeader } from './header.js';
import { namesForeignMoney, namesMoney } from './heading-kind.js';
import { isAboveFigure, isColumnNumbers, isFigure, labelsIn } from './row-shapes.js';

const MAX_HEADER_ROWS = 5;
/** Matches "A", "(B)" and "C = A + B". */
const COLUMN_LETTER = /^\(?([A-Z]{1,2})\)?($|\s*=)/;
/** Matches "Nil" and "N/A". */
const NO_VALUE = /^\s*(nil|n\W?a)\s*$/i;
/** Matches "12 mths". */
const PERIOD_LENGTH = /^\d+ (mths|months)$/;
/** Matches the start of "(1)" and "[1]". */
const OPENING_BRACKET = /^\s*[([]/;
/** Matches the "r:" of "Ledger: Demo Stores". */
const COLON_AFTER_WORD = /\p{L}\s?:/u;
/** A title, or a label with its value, stands in this many columns at the left. */
const TITLE_COLUMNS = 2;
const MOST_CURRENCY_WORDS = 3;

/**
 * Returns the whole header around the row `anchor`: the groups above it, and the sub-headings, units and
 * column numbers below it.
 */
export function growHeader(anchor: Row, { rows, next }: TextRun): Header {
  // The rows that name the columns are `rows.slice(top, end)`.
  let top = rows.indexOf(anchor);
  let end = top + 1;
  const hasRoom = (): boolean => end - top < MAX_HEADER_ROWS;
  const followsDirectly = (index: number): boolean =>
    rows[index]?.number === (rows[index - 1]?.number ?? NaN) + 1;

  while (hasRoom() && followsDirectly(end) && continuesHeader(rows.slice(top, end), rows[end] as Row, next))
    end++;
  while (hasRoom() && followsDirectly(top) && holdsGroups(rows[top - 1] as Row, rows[top] as Row, next))
    top--;

  // One more row may belong to the header without naming any column.
  const last = rows[end - 1];
  const below = rows[end];
  const takesRowBelow = below && (isColumnLetters(below, last) || isNotData(below, rows[end + 1] ?? next));
  const bottom = takesRowBelow ? below : last;
  return makeHeader(rows.slice(top, end), bottom?.number ?? 0);
}

/**
 * Whether the row gives each column a letter, for use in formulas such as "C = A + B". Each letter must have
 * its own heading above it: "A, B, C" under a single heading are sub-headings instead.
 */
function isColumnLetters(row: Row, above: Row | undefined): boolean {
  const letters = labelsIn(row)
    .filter(({ column }) => above && cellAt(above, column))
    .flatMap((cell) => COLUMN_LETTER.exec(labelOf(cell))?.[1] ?? []);
  return (
    letters.length * 2 > labelsIn(row).length &&
    ['A', 'B', 'C'].every((one) => letters.includes(one)) &&
    new Set(letters).size === letters.length
  );
}

/** Whether the row just below a header numbers the columns, or is Tally's row of second meanings. */
function isNotData(row: Row, next: Row | undefined): boolean {
  const labels = labelsIn(row);
  if (labels.every((cell) => SECOND_MEANING.test(labelOf(cell)))) return true;
  if (!isColumnNumbers(row)) return false;
  if (labels.length > 3 || labels.every(({ text }) => OPENING_BRACKET.test(text))) return true;

  // A short "1, 2" or "1, 2, 3" may also be the first of some numbered entries, so the cell below it decides.
  const below = next && cellAt(next, labels[0]?.column ?? 0);
  if (below === undefined || labelOf(below) === '2') return false;
  return labels.length > 2 || !isFigure(below);
}

/** Whether the row `lower` is one more row of the header `upper`. `next` is the first row of figures. */
function continuesHeader(upper: readonly Row[], lower: Row, next: Row | undefined): boolean {
  const labels = labelsIn(lower);
  const namesNoColumns =
    isColumnNumbers(lower) ||
    isColumnLetters(lower, upper.at(-1)) ||
    labels.some((cell) => SECOND_MEANING.test(labelOf(cell)));
  const isData = hasDateAboveDate(lower, next) || lower.cells.some(({ text }) => NO_VALUE.test(text));
  if (namesNoColumns || isData) return false;

  // A single label in the first column is the title of a section, unless it is the unit of the figures below
  // it.
  const [first, second] = labels;
  if (!second && first?.column === 0) return isUnitNote(labelOf(first)) && isAboveFigure(first, next);

  if (labels.some((cell) => isSubHeading(cell, upper))) return true;
  if (labels.every((cell) => isUnitNote(labelOf(cell)) || PERIOD_LENGTH.test(labelOf(cell)))) return true;
  if (labels.some((cell) => isCurrency(cell) && isAboveFigure(cell, next))) return true;
  return labels.length > 1 && labels.every((cell) => isAboveFigure(cell, next) && !isFigure(cell));
}

/**
 * A sub-heading has nothing above it, since its group is written further left, or it names money under a
 * heading that does.
 */
function isSubHeading(cell: Cell, upper: readonly Row[]): boolean {
  const above = upper.map((row) => labelOf(cellAt(row, cell.column))).findLast(Boolean) ?? '';
  if (above === '' && cell.column > 0) return true;
  return namesMoney(above) && namesMoney(labelOf(cell));
}

/** Whether the cell names a foreign currency, as "USD" and "US$ million" do. */
function isCurrency({ text }: Cell): boolean {
  return (
    text.trim().split(/\s+/).length <= MOST_CURRENCY_WORDS &&
    (namesForeignMoney(text) || findForeignCurrency(text) === text.trim())
  );
}

/** Whether the row `upper` holds the groups of the header row `lower`, and is not a title. */
function holdsGroups(upper: Row, lower: Row, next: Row | undefined): boolean {
  if (isRemarkRow(upper) || hasDateAboveDate(upper, next)) return false;
  const labels = labelsIn(upper).filter((cell) => !isUnitNote(labelOf(cell)));
  const atLeft = labels.filter(({ column }) => column < TITLE_COLUMNS);
  // "Ledger: Demo Stores" is a label with its value.
  if (labels.length < 2 || atLeft.some(({ text }) => COLON_AFTER_WORD.test(text))) return false;

  // "Period, April 2026" may be a label with its value too. Such a row counts only if it names a column that
  // the lower row does not.
  const mayBeLabelAndValue = atLeft.some((cell) => /\d$/.test(labelOf(cell)));
  if (!mayBeLabelAndValue) return true;
  return labels.some(
    ({ column }) => labelOf(cellAt(lower, column)) === '' && (column > 0 || labels.length > 2),
  );
}
