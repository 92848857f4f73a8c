import { callCellFunction } from '../functions.js';
import { locate } from '../../adapter/errors.js';

/** Apps Script passes a range of cells as an array of rows. */
type Range = unknown[][];

/** Matches a cell with only dashes, such as " – ", which accounts write where there is no amount. */
const ONLY_DASHES = /^\s*[-–—]+\s*$/;

/** Runs a cell function. If any argument is a range, it runs once for each cell and returns a range of results. */
export function call(name: string, values: unknown[]): unknown {
  const ranges = values.filter(isRange);
  const [first] = ranges;
  if (!first) return callOnCells(name, values);
  if (!ranges.every((range) => haveSameSize(range, first)))
    throw new RangeError(`${name}: The ranges must be of the same size`);

  return first.map((cells, row) =>
    cells.map((_, column) => {
      try {
        const cellValues = values.map((value) => (isRange(value) ? value[row]?.[column] : value));
        return callOnCells(name, cellValues);
      } catch (error) {
        // A custom function gets only the values of a range, so the cell's address is not known.
        throw locate(error, `Row ${row + 1}, column ${column + 1} of the range`);
      }
    }),
  );
}

function isRange(value: unknown): value is Range {
  return Array.isArray(value);
}

function haveSameSize(a: Range, b: Range): boolean {
  return a.length === b.length && a[0]?.length === b[0]?.length;
}

function callOnCells(name: string, [amount, ...rest]: unknown[]): unknown {
  const isDash = typeof amount === 'string' && ONLY_DASHES.test(amount);
  return callCellFunction(name, [isDash ? '' : amount, ...rest], {});
}
