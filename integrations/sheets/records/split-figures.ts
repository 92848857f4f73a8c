import { fault, quote } from '../../../src/errors.js';
import { classify } from '../read/cells/classify.js';
import { type Cell, cellAt, type Row } from '../read/cells/sheet.js';
import type { Table } from '../layout/table.js';

/** Matches "000.00" and "050.25". Only the last group of a larger figure starts with such a zero. */
const LAST_GROUP = /^0\d\d\.\d\d$/;
/** Matches a start that could continue a figure, as in "25" and "000.00", but not that of a date such as "05/04/2026". */
const DIGIT_GROUP = /^\d{2,3}(\.\d+|\b)(?![/-]\d)/;
/** Matches three letters in a row. */
const WORD = /\p{L}{3}/u;

/**
 * Throws if an unquoted comma may have split a field of this CSV row. For example, `Desk,8,000.00` has one field too
 * many, and its amount would be read as 8.
 */
export function refuseSplitFigure(row: Row, cell: Cell, { fields, amounts }: Table): void {
  if (fields === 0) return;
  const hasExtraFields = (row.fields ?? 0) > fields;
  const isBeforeLastGroup = LAST_GROUP.test(textAfter(row, cell)) && /^\d+$/.test(cell.text);
  if (!hasExtraFields && !isBeforeLastGroup) return;

  if (row.cells.some((one) => /\d$/.test(one.text) && DIGIT_GROUP.test(textAfter(row, one)))) {
    const rest = row.cells.filter(({ column }) => column >= cell.column).map(({ text }) => text);
    throw fault('ambiguous', `${quote(rest.join())} may be one amount that lacks its quotation marks`);
  }

  // A comma in a narration shifts the later fields. Its last words land under "Debit", and the debit under "Credit".
  const word = amounts
    .flatMap((column) => cellAt(row, column.index) ?? [])
    .find((one) => WORD.test(one.text) && classify(one).kind !== 'amount');
  const endsPastHeader = (row.cells.at(-1)?.column ?? 0) >= fields;
  if (word && endsPastHeader) {
    throw fault(
      'ambiguous',
      `The row has more cells than the header, so ${quote(word.text)} may end a text that lacks its quotation marks`,
    );
  }
}

function textAfter(row: Row, { column }: Cell): string {
  return cellAt(row, column + 1)?.text ?? '';
}
