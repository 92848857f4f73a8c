import { codeOf } from '../../../adapter/errors.js';
import { SheetReader } from '../../layout/sheet-reader.js';
import type { Place } from '../../read/cells/address.js';
import type { Row, Sheet } from '../../read/cells/sheet.js';
import { AmountReader } from '../../records/amount-reader.js';
import { type SheetChanges, withNewTexts } from '../../write/changes.js';
import type { GatheredSheet } from '../gather.js';

/**
 * Checks the new titles and headers by reading the restated sheet as a new one. It returns the restated cells that
 * would be read in a unit other than their own.
 */
export async function findMisread({ reading }: GatheredSheet, changes: SheetChanges): Promise<Place[]> {
  const sheet = withChanges(reading.sheet, changes);
  const { header, ledger, decimalSeparator } = reading.options;
  const ignore = (): void => undefined;
  const misread: Place[] = [];

  function checkRow(row: Row, reader: AmountReader): void {
    for (const amount of reader.read(row)) {
      if (!amount) continue;
      const column = amount.column.index;
      const figure = changes.get(row.number)?.get(column)?.figure;
      if (figure && figure.power !== amount.power)
        misread.push({ sheet: sheet.name, row: row.number, column });
    }
  }

  try {
    const opened = await SheetReader.open(sheet, { header, ledger, decimalSeparator, skipUnreadable: true });
    const newReading = await opened.settle(ignore);
    const reader = new AmountReader(newReading, ignore);
    for await (const batch of newReading.rows(ignore)) for (const row of batch) checkRow(row, reader);
  } catch (error) {
    // If no amount column is found without the user naming it, then no cell is misread.
    if (codeOf(error) !== 'no-column') throw error;
  }
  return misread;
}

function withChanges(sheet: Sheet, changes: SheetChanges): Sheet {
  const { name, isHuge, declaredHeaders } = sheet;
  async function* rows(): AsyncGenerator<Row[]> {
    for await (const batch of sheet.rows())
      yield batch.map((row) => withNewTexts(row, changes.get(row.number) ?? new Map()));
  }
  return { name, isHuge, declaredHeaders, rows };
}
