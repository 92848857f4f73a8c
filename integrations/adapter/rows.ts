import type { Amount } from 'inr-format';
import { sumDecimals } from '../../src/decimal/plain-decimal.js';
import { fault } from '../../src/errors.js';
import { locate } from './errors.js';
import type { AdapterOptions } from './options.js';
import { readHostAmount } from './full-adapter.js';

/**
 * Checks that a host's value is an array. A missing one gives `undefined`, or throws if `options.strict` is set.
 */
export function readList(list: unknown, options: AdapterOptions): unknown[] | undefined {
  if (Array.isArray(list)) return list as unknown[];
  if (list !== undefined && list !== null)
    throw fault('invalid-amount', 'The rows must be an array', TypeError);
  if (options.strict) throw fault('invalid-amount', 'The rows are missing', TypeError);
  return undefined;
}

/** Like `rows.map`, but an error's message says which row failed. */
export function mapRows<Result>(rows: unknown[], read: (row: unknown) => Result): Result[] {
  return rows.map((row, index) => {
    try {
      return read(row);
    } catch (error) {
      throw locate(error, `row ${index + 1}`);
    }
  });
}

/**
 * The exact sum of one field of the rows, or of the rows themselves if `field` is `undefined`. An empty list adds
 * up to zero. If there are rows but none has an amount, the sum is missing too.
 */
export function sumRows(list: unknown, field: unknown, options: AdapterOptions): string | undefined {
  const rows = readList(list, options);
  if (!rows) return undefined;

  const readRow = (row: unknown): Amount | undefined =>
    readHostAmount(field === undefined ? row : fieldOf(row, field), options);
  const amounts = mapRows(rows, readRow).flatMap((amount) => amount ?? []);
  if (amounts.length === 0 && rows.length > 0) return undefined;
  return sumDecimals(amounts);
}

/** A field by its name, or else by a path such as `"tax.total"`. */
function fieldOf(row: unknown, field: unknown): unknown {
  if (typeof field !== 'string' && typeof field !== 'number')
    throw fault('invalid-option', 'The field must be a name in quotes');
  const name = String(field);
  return propertyOf(row, name) ?? name.split('.').reduce(propertyOf, row);
}

/** Inherited properties count, since database rows have getters, but not built-in ones such as `constructor`. */
function propertyOf(value: unknown, name: string): unknown {
  if (name in Object.prototype) return undefined;
  return (value as Partial<Record<string, unknown>> | null | undefined)?.[name];
}
