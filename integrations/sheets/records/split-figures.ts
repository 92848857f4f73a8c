import { fault, quote } from '../../../src/errors.js';
import { classify } from '../read/cells/classify.js';
import { type Cell, cellAt, type Row } from '../read/cells/sheet.js';
import type { Table } from '../layout/table.js';

/** In comma-separated text without quotes, `Desk,8,000.00` has one cell too many, and would read as 8. */
export function refuseSplitFigure(row: Row, cell: Cell, { fields, amounts }: Table): void {
  const after = ({ column }: Cell): string => cellAt(row, column + 1)?.text ?? '';
  const hasTail = /^0\d\d\.\d\d$/.test(after(cell)) && /^\d+$/.test(cell.text);
  if (fields === 0 || ((row.fields ?? 0) <= fields && !hasTail)) return;
  if (row.cells.some((one) => /\d$/.test(one.text) && /^\d{2,3}(\.\d+|\b)(?![/-]\d)/.test(after(one)))) {
    const rest = row.cells.filter(({ column }) => column >= cell.column).map(({ text }) => text);
    throw fault('ambiguous', `${quote(rest.join())} may be one amount that lacks its quotation marks`);
  }
  // A comma in a narration pushes its last words into the next column, and a debit under "Credit".
  const word = amounts
    .flatMap((column) => cellAt(row, column.index) ?? [])
    .find((one) => /\p{L}{3}/u.test(one.text) && classify(one).kind !== 'amount');
  if (word && (row.cells.at(-1)?.column ?? 0) >= fields) {
    throw fault(
      'ambiguous',
      `The row has more cells than the header, so ${quote(word.text)} may end a text that lacks its quotation marks`,
    );
  }
}
