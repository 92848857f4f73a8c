// The values that the page works out for a document, since a tag does no such arithmetic.
import { multiplyDecimals, sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { fault, quote } from '../../../../src/errors.js';
import { toINR } from 'inr-format';
import { CellValue } from '../../../documents/data/cell-value.js';
import { isMissing } from '../../../documents/data/compare.js';
import { numberIn } from '../../../documents/data/figures.js';
import { ROW_PLACE, type RowValues, type SheetRow } from '../../../documents/data/sheet-row.js';
import { MAX_COLUMNS } from '../../../sheets/read/cells/address.js';
import type { FieldColumns } from '../../ready/fields.js';
import { WORKED_OUT } from '../../ready/parts.js';
import { type State, stateOfGstin, stateOfText } from '../../ready/states.js';

/** Matches "500.00 Cr", whose amount has the sign of its side already. */
const HAS_SIDE = /(^|[^a-z])(dr|cr)\b/i;

/** The rows with one more column: the amount, less what was paid. */
export function withDueColumn(
  rows: readonly SheetRow[],
  { amount, paid }: FieldColumns,
): readonly SheetRow[] {
  if (!amount || !paid) return rows;
  const columns = new Map(rows[0]?.columns).set(MAX_COLUMNS, WORKED_OUT.due);
  return rows.map((row) => {
    const values = { ...row.values, [WORKED_OUT.due]: dueOf(row.values, amount, paid) };
    return { ...row, values, whole: values, columns };
  });
}

function dueOf(values: RowValues, amountColumn: string, paidColumn: string): string | CellValue {
  const billed = values[amountColumn] ?? '';
  const paid = values[paidColumn] ?? '';
  if (isMissing(billed) && isMissing(paid)) return '';
  // A cell that is no amount is passed on, so that its document fails and names it.
  const unreadable = [billed, paid].find((value) => !isMissing(value) && numberIn(value) === undefined);
  if (unreadable !== undefined) return unreadable;
  const paidSign = HAS_SIDE.test(String(paid)) ? 1 : -1;
  const due = sumDecimals([numberIn(billed) ?? 0, multiplyDecimals(numberIn(paid) ?? 0, paidSign)]);
  const shown = toINR(due, { style: 'decimal', decimals: 2 });
  const facts = { shown, text: due, held: due, amount: due, figure: due, isInAmountColumn: true };
  return new CellValue(WORKED_OUT.due, values[ROW_PLACE], facts);
}

/** The state that a document's rows are supplied to: by its own column, or else by the customer's GSTIN. */
export function findStateOfSupply(
  rows: readonly RowValues[],
  { state, gstin }: FieldColumns,
): State | undefined {
  const textsIn = (column = ''): string[] => rows.map((row) => String(row[column] ?? '')).filter(Boolean);
  const named = textsIn(state).map((text) => {
    const found = stateOfText(text);
    if (!found)
      throw fault(
        'unreadable',
        `${quote(text)}, under ${quote(state)}, is not the name or the code of a state.`,
      );
    return found;
  });
  const states = named.length > 0 ? named : textsIn(gstin).flatMap((text) => stateOfGstin(text) ?? []);
  if (new Set(states).size > 1) throw fault('ambiguous', 'Its rows are supplied to different states.');
  return states[0];
}

export function valuesOfSupply(state: State, own: State): Record<string, string> {
  return {
    [WORKED_OUT.state]: `${state.name} (${state.code})`,
    [WORKED_OUT.isInterState]: state === own ? 'No' : 'Yes',
  };
}
