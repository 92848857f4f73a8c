// The values that the page works out for a document, since a tag does no such arithmetic.
import { multiplyDecimals, shiftDecimal, sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { fault, quote } from '../../../../src/errors.js';
import { toINR } from 'inr-format';
import { CellValue } from '../../../documents/data/cell-value.js';
import { isMissing } from '../../../documents/data/compare.js';
import { numberIn } from '../../../documents/data/figures.js';
import { ROW_PLACE, type RowValues, type SheetRow } from '../../../documents/data/sheet-row.js';
import { MAX_COLUMNS } from '../../../sheets/read/cells/address.js';
import { type FieldColumns, GST_RATES, squashHeading } from '../../ready/fields.js';
import { WORKED_OUT } from '../../ready/parts.js';
import { type State, stateOfGstin, stateOfText } from '../../ready/states.js';

/** Matches "500.00 Cr", whose amount has the sign of its side already. */
const HAS_SIDE = /(^|[^a-z])(dr|cr)\b/i;

/** Matches "cgstrate" and "igst%", with the letters that tell the tax. */
const PART_RATE = /^(c|s|ut|i)gst(?:rate|%|percent)/;

/** The rows with one more column: the amount, less what was paid. */
export function withDueColumn(
  rows: readonly SheetRow[],
  { amount, paid }: FieldColumns,
): readonly SheetRow[] {
  if (!amount || !paid) return rows;
  return withColumn(rows, WORKED_OUT.due, (values) => dueOf(values, amount, paid));
}

function withColumn(
  rows: readonly SheetRow[],
  name: string,
  valueOf: (values: RowValues) => string | CellValue,
): SheetRow[] {
  const known = rows[0]?.columns ?? new Map<number, string>();
  // Its index lies beyond any that a sheet can have.
  const columns = new Map(known).set(MAX_COLUMNS + known.size, name);
  return rows.map((row) => {
    const values = { ...row.values, [name]: valueOf(row.values) };
    return { ...row, values, whole: values, columns };
  });
}

/** A register may give the rates of CGST, SGST and IGST apart. Its rows then get one more column, with the whole rate. */
export function withWholeRate(rows: SheetRow[]): SheetRow[] {
  const names = [...(rows[0]?.columns.values() ?? [])];
  const columnOf = (tax: string): string | undefined =>
    names.find((name) => PART_RATE.exec(squashHeading(name))?.[1] === tax);
  const [central, state, territory, integrated] = ['c', 's', 'ut', 'i'].map(columnOf);
  if (!integrated && !(central && (state ?? territory))) return rows;

  function wholeRate(values: RowValues): string | undefined {
    const rateIn = (column: string | undefined): string[] =>
      column ? [numberIn(values[column]) ?? []].flat() : [];
    const halves = [central, state, territory].flatMap(rateIn);
    const [whole] = rateIn(integrated);
    if (Number(whole) > 0 || halves.length === 0) return whole;
    return sumDecimals(halves);
  }
  // 0.18 is a fraction only where every rate of the sheet is one, since 0.25% is a rate too.
  const rates = new Set(rows.flatMap(({ values }) => wholeRate(values) ?? []));
  const areFractions = [...rates].every((rate) => GST_RATES.includes(shiftDecimal(rate, 2)));
  return withColumn(rows, WORKED_OUT.rate, (values) => {
    const rate = wholeRate(values);
    return rate === undefined ? '' : shiftDecimal(rate, areFractions ? 2 : 0);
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
