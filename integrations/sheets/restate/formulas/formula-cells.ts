import { translateFormulaToA1, translateFormulaToR1C1 } from '@borgar/fx/xlsx';
import { cellAddress, type Place } from '../../read/cells/address.js';
import type { Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { StoredCell } from '../../read/xlsx/stored-row.js';
import { CellMap } from '../cell-map.js';
import type { Home } from './references.js';

export interface FormulaCell extends Home, Pick<StoredCell, 'fills' | 'sharedId'> {
  /** The formula as it reads in this cell. For a shared formula, the file has the text only in the first cell. */
  formula: string;
  /** Whether the file stores the formula's result. */
  hasResult: boolean;
  /** The stored result, if it is a number. */
  number: string | undefined;
}

export interface SheetCells {
  formulas: CellMap<FormulaCell>;
  /** The cells that hold a number other than zero, and so affect any sum that includes them. */
  numbers: CellMap<Omit<Place, 'sheet'>>;
}

/** Reads a sheet's formulas, and with `isRestated` the places of its numbers too. */
export async function readCells(sheet: Worksheet, isRestated: boolean): Promise<SheetCells> {
  const cells: SheetCells = { formulas: new CellMap(), numbers: new CellMap() };
  /** Each shared formula by its id, in R1C1 notation, which is the same for all the cells that share it. */
  const shared = new Map<string, string>();
  for await (const rows of sheet.rows()) {
    for (const { number: row, stored } of rows) {
      for (const { column, formula: written, sharedId, fills, number, text, type } of stored) {
        if (isRestated && number && Number(number.stored) !== 0)
          cells.numbers.set(row, column, { row, column });
        if (written === undefined) continue;

        const address = cellAddress({ row, column });
        if (sharedId !== undefined && written !== '')
          shared.set(sharedId, translateFormulaToR1C1(written, address));
        const relative = written === '' && sharedId !== undefined ? shared.get(sharedId) : undefined;
        const formula = relative === undefined ? written : translateFormulaToA1(relative, address);
        cells.formulas.set(row, column, {
          sheet,
          row,
          column,
          formula,
          sharedId,
          fills,
          number: number?.stored,
          hasResult: text !== '' || type === 'str',
        });
      }
    }
  }
  return cells;
}

export function placeOf({ sheet, row, column }: Home): Place {
  return { sheet: sheet.name, row, column };
}
