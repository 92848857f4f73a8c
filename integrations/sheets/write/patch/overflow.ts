import { hasFigures } from '../../layout/headers/row-shapes.js';
import type { Reading } from '../../layout/sheet-reader.js';
import type { Row } from '../../read/cells/sheet.js';
import type { StoredCell } from '../../read/xlsx/stored-row.js';
import type { Styles } from '../../read/xlsx/styles.js';
import { ROWS_TO_MEASURE } from '../fit/measure.js';
import type { Room } from '../fit/room.js';
import { scaleOfFont, widthOfText } from '../fit/text-width.js';

/** The last column that a title or a note runs into, among a sheet's first and last rows. A print area must take it in. */
export async function findOverflow(
  { sheet, main, extent }: Reading,
  styles: Styles,
  room: Room,
): Promise<number> {
  let last = 0;
  function look(row: Row): void {
    const cell = row.cells.at(-1) as StoredCell | undefined;
    // In the table's own rows, an added cell ends the text anyway.
    const isInTable = row.number >= main.firstRow && (row.number <= main.header.bottom || hasFigures(row));
    if (
      !cell ||
      cell.number ||
      isInTable ||
      room.mergeAt(row.number, cell.column) ||
      styles.keepsTextIn(cell.style)
    )
      return;
    const need = widthOfText(cell.text.trimEnd(), scaleOfFont(styles.font(cell.style), styles.baseFont));
    last = Math.max(last, room.columns.reachOf(cell.column, need));
  }
  for await (const rows of sheet.rows()) {
    rows.forEach(look);
    if ((rows.at(-1)?.number ?? 0) > ROWS_TO_MEASURE) break;
  }
  extent.foot.forEach(look);
  return last;
}
