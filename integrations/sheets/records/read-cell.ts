import { readOneAmount } from '../../../src/parse/one-amount.js';
import { fault, quote } from '../../../src/errors.js';
import { shiftDecimal } from '../../../src/decimal/plain-decimal.js';
import { sheetError } from '../errors.js';
import { undoExport } from '../read/cells/classify.js';
import type { AmountContent } from '../read/cells/content.js';
import { findForeignCurrency, type Side } from '../read/cells/marks.js';
import { type Cell, cellAt, labelOf, type Row } from '../read/cells/sheet.js';
import { sideIn } from '../layout/checks/check.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { AmountColumn } from '../layout/table.js';
import { UNITS } from '../layout/units/powers.js';

export interface CellAmount {
  cell: Cell;
  column: AmountColumn;
  /** The amount in rupees, as a plain decimal. */
  decimal: string;
  /** The amount as its cell counts it: "2.5" for ₹2,50,000 in a column of lakhs. A Dr or Cr column is not applied to it. */
  inCell: string;
  /** The power of ten that `inCell` counts, such as 5 for lakhs. */
  power: number;
}

/** Reads a cell's amount by the layout of its column: the unit, the decimal separator, and what Dr and Cr mean. */
export function readCell(
  row: Row,
  cell: Cell,
  content: AmountContent,
  { column, power }: Pick<CellAmount, 'column' | 'power'>,
  sheet: Pick<Reading, 'decimalSeparator' | 'ledger'>,
): CellAmount {
  if (column.currencies !== undefined) refuseCurrency(cell, labelOf(cellAt(row, column.currencies)));

  const { figure, side } = content;
  const decimalSeparator = cell.number ? '.' : sheet.decimalSeparator;
  // `content.decimal` was read with a decimal point, so it is of no use under a decimal comma.
  const known = decimalSeparator === ',' ? undefined : content.decimal;
  let value = known ?? readOneAmount(figure, { decimalSeparator });

  const isCrore = side === 'credit' && column.isCrCrore;
  if (isCrore) value = shiftDecimal(value, UNITS.crore);
  else if (side) value = applyOwnSide(value, cell, side, positiveSide(column, side, sheet.ledger));

  // A cell's own unit wins over its column's, as for "2.5 crore" in a column of lakhs.
  const hasOwnUnit = content.hasUnit === true || isCrore;
  const rupees = power === 0 || hasOwnUnit ? value : shiftDecimal(value, power);
  const inCell = power !== 0 && hasOwnUnit ? shiftDecimal(value, -power) : value;
  return {
    cell,
    column,
    decimal: column.sides ? applySideColumn(rupees, row, column.sides) : rupees,
    inCell,
    power,
  };
}

/** Throws the error for a cell that is foreign money or unreadable. */
export function refuseCell(
  cell: Cell,
  kind: 'foreign' | 'unreadable',
  decimalSeparator: '.' | ',' | undefined,
): never {
  if (kind === 'foreign')
    throw fault('unreadable', `${quote(cell.text.trim())} is foreign money, and not rupees`);
  // The parser usually throws here, and its message says what is wrong with the text.
  readOneAmount(undoExport(cell.text.trim()), { decimalSeparator, ledger: 'credit' });
  throw fault('unreadable', `${quote(cell.text.trim())} is not an amount`);
}

/**
 * The side that counts as positive, or `undefined` if that is not known. A column's first Dr or Cr may come after the
 * rows that its layout was guessed from. "Cr" may then mean crores, but "Dr" is always a debit.
 */
function positiveSide(
  { ledger, isCrCrore }: AmountColumn,
  side: Side,
  ofSheet: Side | undefined,
): Side | undefined {
  if (isCrCrore) return undefined;
  const stated = ledger ?? ofSheet;
  if (stated) return stated;
  return side === 'debit' ? 'credit' : undefined;
}

/** Gives an amount the sign of the Dr or Cr in its own cell. */
function applyOwnSide(value: string, { text }: Cell, side: Side, positive: Side | undefined): string {
  if (!positive) {
    const problem =
      side === 'credit' ? 'may be a credit or crores' : 'has a side, and its column is no ledger';
    throw sheetError('ambiguous', `${quote(text)} ${problem}`, { option: 'ledger' });
  }
  if (value.startsWith('-')) throw fault('ambiguous', `${quote(text)} has both a sign and a side`);
  return side === positive ? value : negateText(value);
}

function refuseCurrency({ text }: Cell, code: string): void {
  if (findForeignCurrency(code.toUpperCase()))
    throw fault('unreadable', `${quote(text.trim())} is in ${quote(code)}, and not rupees`);
}

/** Gives an amount the sign of the Dr or Cr that another column has in the same row. */
function applySideColumn(
  decimal: string,
  row: Row,
  { index, positive, isSigned, blank }: NonNullable<AmountColumn['sides']>,
): string {
  const isNegative = decimal.startsWith('-');
  const side = sideIn(row, index) ?? (isNegative ? undefined : blank);
  if (!side) return decimal;
  if (isNegative && !isSigned) throw fault('ambiguous', `${quote(decimal)} has both a sign and a side`);
  const size = decimal.replace('-', '');
  return side === positive ? size : negateText(size);
}

function negateText(size: string): string {
  return size === '0' ? size : `-${size}`;
}
