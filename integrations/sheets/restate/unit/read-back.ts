import { codeOf } from '../../../adapter/errors.js';
import { SheetReader } from '../../layout/sheet-reader.js';
import type { Place } from '../../read/cells/address.js';
import type { Row, Sheet } from '../../read/cells/sheet.js';
import { AmountReader } from '../../records/amount-reader.js';
import { type SheetChanges, withNewTexts } from '../../write/changes.js';
import type { GatheredSheet } from '../gather.js';

/** Reads the restated sheet afresh, and gives the restated cells that its words put in another unit than they are in. */
export async function findMisread({ reading }: GatheredSheet, changes: SheetChanges): Promise<Place[]> {
  const { name, isHuge, declaredHeaders } = reading.sheet;
  async function* rows(): AsyncGenerator<Row[]> {
    for await (const batch of reading.sheet.rows())
      yield batch.map((row) => withNewTexts(row, changes.get(row.number) ?? new Map()));
  }
  const sheet: Sheet = { name, isHuge, declaredHeaders, rows };
  const { header, ledger, decimalSeparator } = reading.options;
  const ignore = (): void => undefined;
  const misread: Place[] = [];
  try {
    const opened = await SheetReader.open(sheet, { header, ledger, decimalSeparator, skipUnreadable: true });
    const again = await opened.settle(ignore);
    const reader = new AmountReader(again, ignore);
    for await (const batch of again.rows(ignore)) {
      for (const row of batch) {
        for (const amount of reader.read(row)) {
          const figure = amount && changes.get(row.number)?.get(amount.column.index)?.figure;
          if (figure && figure.power !== amount.power)
            misread.push({ sheet: name, row: row.number, column: amount.column.index });
        }
      }
    }
  } catch (error) {
    // A sheet whose columns only the user could name says nothing untrue.
    if (codeOf(error) !== 'no-column') throw error;
  }
  return misread;
}
