// A sales register may have separate columns for the rates of CGST, SGST and IGST. An invoice needs the whole rate
// of GST, so the rows then get one more column with it.
import { multiplyDecimals, shiftDecimal, sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { isMissing } from '../../../documents/data/compare.js';
import { numberIn } from '../../../documents/data/figures.js';
import type { RowValues, SheetRow } from '../../../documents/data/sheet-row.js';
import {
  CENTRAL_TAX,
  GST_RATES,
  INTEGRATED_TAX,
  squashHeading,
  STATE_TAX,
  WHOLE_RATE,
} from '../../ready/fields.js';
import { withAddedColumn } from './added-column.js';

/** The columns that hold the rate of each part of GST. A register may have one for SGST and another for UTGST. */
type PartColumns = Record<'central' | 'state' | 'integrated', string[]>;

/** Matches "cgstrate" and "igst%". It matches neither "cgst9%" nor "integratedtax", which head amounts of tax. */
const RATE_HEADING = /(?<!integ)rate|(?<!\d)%|percent/;

export function withWholeRate(rows: SheetRow[]): SheetRow[] {
  const names = [...(rows[0]?.columns.values() ?? [])];
  const ratesOf = (tax: RegExp): string[] =>
    names.filter((name) => [tax, RATE_HEADING].every((pattern) => pattern.test(squashHeading(name))));
  const parts = {
    central: ratesOf(CENTRAL_TAX),
    state: ratesOf(STATE_TAX),
    integrated: ratesOf(INTEGRATED_TAX),
  };
  const columns = Object.values(parts).flat();
  if (columns.length === 0) return rows;

  // A rate of 0.18 means 18% only if all the rates of the sheet are such fractions, since 0.25% is a real rate too.
  const rates = new Set(rows.flatMap(({ values }) => wholeRateOf(values, parts) ?? []));
  const areFractions = [...rates].every((rate) => GST_RATES.includes(shiftDecimal(rate, 2)));
  return withAddedColumn(rows, WHOLE_RATE, (values) => {
    const rate = wholeRateOf(values, parts);
    if (rate !== undefined) return shiftDecimal(rate, areFractions ? 2 : 0);
    // This text cannot be read as a rate, so the row's invoice fails with an error that quotes it.
    return columns.map((name) => `${name} is ${String(values[name] ?? '') || 'blank'}`).join(', ');
  });
}

/**
 * The rate of IGST if there is one, and otherwise twice the rate of CGST or SGST. It is undefined if a rate cannot
 * be read, or if CGST and SGST differ, which the law does not allow.
 */
function wholeRateOf(values: RowValues, { central, state, integrated }: PartColumns): string | undefined {
  const cellsOf = (columns: string[]): unknown[] =>
    columns.map((name) => values[name]).filter((cell) => !isMissing(cell));
  const rateIn = (columns: string[]): string =>
    sumDecimals(cellsOf(columns).map((cell) => numberIn(cell) ?? 0));

  const cells = cellsOf([...central, ...state, ...integrated]);
  if (cells.some((cell) => numberIn(cell) === undefined)) return undefined;
  if (Number(rateIn(integrated)) > 0) return rateIn(integrated);

  const halves = [central, state].filter((columns) => columns.length > 0).map(rateIn);
  const [half = '0', otherHalf = half] = halves;
  return Number(half) === Number(otherHalf) ? multiplyDecimals(half, 2) : undefined;
}
