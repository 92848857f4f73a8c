import { callCellFunction } from '../functions.js';
import { locate } from '../../adapter/errors.js';

/** Accounts write a dash for nothing. */
const DASH = /^\s*[-–—]+\s*$/;

/** Runs a function on single cells, or cell by cell where Apps Script passes ranges as arrays of rows. */
export function call(name: string, values: unknown[]): unknown {
  const ranges = values.filter((value): value is unknown[][] => Array.isArray(value));
  const [shape] = ranges;
  if (!shape) return callOnCells(name, values);
  if (ranges.some((range) => range.length !== shape.length || range[0]?.length !== shape[0]?.length)) {
    throw new RangeError(`${name}: The ranges must be of the same size`);
  }
  return shape.map((cells, row) =>
    cells.map((_, column) => {
      try {
        return callOnCells(
          name,
          values.map((value) => (Array.isArray(value) ? (value as unknown[][])[row]?.[column] : value)),
        );
      } catch (error) {
        // A function is given the values of a range, and not its address.
        throw locate(error, `Row ${row + 1}, column ${column + 1} of the range`);
      }
    }),
  );
}

function callOnCells(name: string, [amount, ...rest]: unknown[]): unknown {
  return callCellFunction(name, [typeof amount === 'string' && DASH.test(amount) ? '' : amount, ...rest], {});
}
