import { hasFigures } from '../../layout/headers/row-shapes.js';
import type { Reading } from '../../layout/sheet-reader.js';
import type { Row } from '../../read/cells/sheet.js';
import type { StoredCell } from '../../read/xlsx/stored-row.js';
import type { Styles } from '../../read/xlsx/styles.js';
import { ROWS_TO_MEASURE } from '../fit/measure.js';
import type { Room } from '../fit/room.js';
import { scaleOfFont, widthOfText } from '../fit/text-width.js';

/**
 * The last column that a long title or note runs into, which a new print area must include. Only the sheet's first and
 * last rows are searched.
 */
export async function findOverflow(
  { sheet, main, extent }: Reading,
  styles: Styles,
  room: Room,
): Promise<number> {
  let lastColumn = 0;

  function measure(row: Row): void {
    const cell = row.cells.at(-1) as StoredCell | undefined;
    if (!cell || cell.number) return;
    // In the table's own rows, an added cell cuts the text off anyway.
    const isInTable = row.number >= main.firstRow && (row.number <= main.header.bottom || hasFigures(row));
    if (isInTable || room.mergeAt(row.number, cell.column) || styles.keepsTextIn(cell.style)) return;

    const need = widthOfText(cell.text.trimEnd(), scaleOfFont(styles.font(cell.style), styles.baseFont));
    lastColumn = Math.max(lastColumn, room.columns.reachOf(cell.column, need));
  }

  for await (const rows of sheet.rows()) {
    rows.forEach(measure);
    if ((rows.at(-1)?.number ?? 0) > ROWS_TO_MEASURE) break;
  }
  extent.foot.forEach(measure);
  return lastColumn;
}
