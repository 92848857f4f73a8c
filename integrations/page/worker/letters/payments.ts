// Works out what is due on each row, by subtracting what was paid from what was billed.
import { toINR } from 'inr-format';
import { multiplyDecimals, sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { isMissing } from '../../../documents/data/compare.js';
import { numberIn } from '../../../documents/data/figures.js';
import { ROW_PLACE, type RowValues, type SheetRow } from '../../../documents/data/sheet-row.js';
import { nameOfDue } from '../../ready/added-names.js';
import type { FieldColumns } from '../../ready/fields.js';
import { withAddedColumn } from './added-column.js';

/**
 * The sign that most of a column's figures have. A sheet may write payments as negative, with a minus, brackets or Cr.
 */
export function findUsualSign(rows: readonly SheetRow[], column: string): 1 | -1 {
  const sumOfSigns = rows.reduce((sum, { values }) => sum + signOfCell(values[column]), 0);
  return sumOfSigns < 0 ? -1 : 1;
}

export function signOfCell(value: unknown): number {
  return Math.sign(Number(numberIn(value) ?? 0));
}

/** The rows with one more column: the amount, less what was paid. */
export function withDueColumn(
  rows: readonly SheetRow[],
  { amount, paid }: FieldColumns,
): readonly SheetRow[] {
  if (!amount || !paid) return rows;
  const name = nameOfDue({ amount, paid });
  // A payment must reduce a bill, whatever signs the sheet gives the two. So payments are subtracted if both
  // columns have the same usual sign, and added if they have opposite ones.
  const paymentFactor = -findUsualSign(rows, paid) * findUsualSign(rows, amount);
  return withAddedColumn(rows, name, (values: RowValues) => {
    const cells = [values[amount] ?? '', values[paid] ?? ''];
    if (cells.every((cell) => isMissing(cell))) return '';
    // A cell that is not an amount is passed on as it is, so that its document fails with an error that quotes it.
    const unreadable = cells.find((cell) => !isMissing(cell) && numberIn(cell) === undefined);
    if (unreadable !== undefined) return unreadable;

    const [billed = 0, payment = 0] = cells.map((cell) => numberIn(cell));
    const due = sumDecimals([billed, multiplyDecimals(payment, paymentFactor)]);
    const shown = toINR(due, { style: 'decimal', decimals: 2 });
    const facts = { shown, text: due, held: due, amount: due, figure: due, isInAmountColumn: true };
    return new CellValue(name, values[ROW_PLACE], facts);
  });
}
