import { sumDecimals } from '../../src/decimal/plain-decimal.js';
import { fault } from '../../src/errors.js';
import { locate } from './errors.js';
import type { AdapterOptions } from './options.js';
import { readHostAmount } from './full-adapter.js';

export function readList(list: unknown, options: AdapterOptions): unknown[] | undefined {
  if (Array.isArray(list)) return list as unknown[];
  if (list !== undefined && list !== null)
    throw fault('invalid-amount', 'The rows must be an array', TypeError);
  if (options.strict) throw fault('invalid-amount', 'The rows are missing', TypeError);
  return undefined;
}

export function mapRows<Result>(rows: unknown[], read: (row: unknown) => Result): Result[] {
  return rows.map((row, index) => {
    try {
      return read(row);
    } catch (error) {
      throw locate(error, `row ${index + 1}`);
    }
  });
}

/** The exact sum. Where no row has the field, the sum is missing too, and not zero. */
export function sumRows(list: unknown, field: unknown, options: AdapterOptions): string | undefined {
  const rows = readList(list, options);
  const amounts =
    rows &&
    mapRows(
      rows,
      (row) => readHostAmount(field === undefined ? row : fieldOf(row, field), options) ?? [],
    ).flat();
  return amounts && (amounts.length > 0 || rows.length === 0) ? sumDecimals(amounts) : undefined;
}

/** A field by its name, or by a path such as `"tax.total"`. Getters count, as database rows have them. */
function fieldOf(row: unknown, field: unknown): unknown {
  if (typeof field !== 'string' && typeof field !== 'number')
    throw fault('invalid-option', 'The field must be a name in quotes');
  const step = (value: unknown, name: string): unknown =>
    name in Object.prototype
      ? undefined
      : (value as Partial<Record<string, unknown>> | null | undefined)?.[name];
  return step(row, String(field)) ?? String(field).split('.').reduce(step, row);
}
