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
  /** The true amount in rupees. */
  decimal: string;
  /** The same in the unit that its column or row counts, and without the side that another column gives it. */
  inCell: string;
  power: number;
}

/** Reads an amount under what was settled for its column. */
export function readCell(
  row: Row,
  cell: Cell,
  content: AmountContent,
  column: AmountColumn,
  power: number,
  sheet: Pick<Reading, 'decimalSeparator' | 'ledger'>,
): CellAmount {
  if (column.currencies !== undefined) refuseCurrency(cell, labelOf(cellAt(row, column.currencies)));
  const { figure, side } = content;
  const decimalSeparator = cell.number ? '.' : sheet.decimalSeparator;
  let value = (decimalSeparator !== ',' && content.decimal) || readOneAmount(figure, { decimalSeparator });
  const isCrore = side === 'credit' && column.isCrCrore;
  if (isCrore) value = shiftDecimal(value, UNITS.crore);
  else if (side) value = applyOwnSide(value, cell, side, positiveSide(column, side, sheet.ledger));
  // "2.5 crore" in a column of lakhs says itself what it counts.
  const hasOwnUnit = content.hasUnit === true || isCrore;
  const rupees = power === 0 || hasOwnUnit ? value : shiftDecimal(value, power);
  const inCell = power !== 0 && hasOwnUnit ? shiftDecimal(value, -power) : value;
  return {
    cell,
    column,
    decimal: column.sides ? applySide(rupees, row, column.sides) : rupees,
    inCell,
    power,
  };
}

/** Says why a cell that is foreign money or unreadable cannot be read. */
export function refuseCell(cell: Cell, isForeign: boolean, decimalSeparator: '.' | ',' | undefined): never {
  if (isForeign) throw fault('unreadable', `${quote(cell.text.trim())} is foreign money, and not rupees`);
  readOneAmount(undoExport(cell.text.trim()), { decimalSeparator, ledger: 'credit' });
  throw fault('unreadable', `${quote(cell.text.trim())} is not an amount`);
}

/** A column's first side may come after the rows that it was judged by. A "Dr" is a debit in any sheet. */
function positiveSide(
  { ledger, isCrCrore }: AmountColumn,
  side: Side,
  ofSheet: Side | undefined,
): Side | undefined {
  return isCrCrore ? undefined : (ledger ?? ofSheet ?? (side === 'debit' ? 'credit' : undefined));
}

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

function applySide(
  decimal: string,
  row: Row,
  { index, positive, isSigned, blank }: NonNullable<AmountColumn['sides']>,
): string {
  const side = sideIn(row, index) ?? (decimal.startsWith('-') ? undefined : blank);
  if (!side) return decimal;
  if (decimal.startsWith('-') && !isSigned)
    throw fault('ambiguous', `${quote(decimal)} has both a sign and a side`);
  const size = decimal.replace('-', '');
  return side === positive ? size : negateText(size);
}

function negateText(size: string): string {
  return size === '0' ? size : `-${size}`;
}
