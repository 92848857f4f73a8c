import type { NewPart } from '../../../ooxml/pack.js';
import type { Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { WorksheetRow } from '../../read/xlsx/stored-row.js';
import { applyEdits } from '../../../ooxml/xml.js';
import type { BookChanges, RowChanges } from '../changes.js';
import { CellWriter } from '../xlsx/cell-writer.js';
import { replaceCells, withFormula } from './edit-row.js';
import { Frame } from './frame.js';
import { storedAt } from './patch-rows.js';
import { patchTable } from './patch-table.js';

/**
 * The changed parts of a sheet that is not being formatted. Its formulas must still change if they refer to restated
 * cells on another sheet.
 */
export function patchFormulas(sheet: Worksheet, changes: BookChanges): NewPart[] {
  const ownChanges = changes.sheets.get(sheet.name);
  const tables = sheet.tables.flatMap((table) => patchTable(table, undefined, changes, ownChanges) ?? []);
  if (!ownChanges) return tables;

  async function* text(): AsyncGenerator<string> {
    const { head, tail } = sheet.frame;
    const cells = new CellWriter(new Frame(sheet).prefix, sheet.name);
    yield* applyEdits(head, []);
    for await (const rows of sheet.rows())
      yield rows.map((row) => patchRow(row, ownChanges?.get(row.number), cells)).join('');
    yield tail;
  }

  return [{ name: sheet.part.name, text }, ...tables];
}

function patchRow(row: WorksheetRow, changes: RowChanges | undefined, writer: CellWriter): string {
  if (!changes) return row.xml;
  const cells = new Map<number, string>();
  for (const [column, { formula }] of changes) {
    const cell = storedAt(row, column);
    if (cell) cells.set(column, withFormula(row, cell, cell.style, formula, writer));
  }
  return replaceCells(row, cells);
}
