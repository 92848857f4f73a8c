// Carries the user's corrections over to a new version of the same file. Rows and columns may have been added or
// removed, so each correction is moved to wherever its row or column has gone.
import type { Sheet } from '../../../sheets/read/cells/sheet.js';
import {
  countCorrections,
  type DataFile,
  type SheetCorrections,
  type TablePlace,
} from '../../files/corrections.js';
import type { Input } from '../../files/input.js';
import { nameOfSheet, openDataFile } from './open-file.js';
import { SheetVersions } from './sheet-versions.js';

/** `lost` counts the corrections that are dropped, because their rows or columns are gone or have changed. */
export async function carryCorrections(
  old: DataFile,
  input: Input,
): Promise<{ file: DataFile; lost: number }> {
  const file: DataFile = { ...old, input };
  if (old.sheets.flatMap(listRowNumbers).length === 0) return { file, lost: 0 };

  const before = await openDataFile(old);
  const after = await openDataFile(file);
  const sheets: SheetCorrections[] = [];
  for (const corrections of old.sheets) {
    const hasSameName = (sheet: Sheet): boolean => nameOfSheet(sheet) === corrections.name;
    const versions = await SheetVersions.between(
      before.book.sheets.find(hasSameName),
      after.book.sheets.find(hasSameName),
    );
    sheets.push(moveCorrections(corrections, versions));
  }
  return { file: { ...file, sheets }, lost: countAll(old.sheets) - countAll(sheets) };
}

/** The number of every row that a correction refers to. */
function listRowNumbers({ header, columns, rows, ends, unsent }: SheetCorrections): number[] {
  return [
    ...(header ? [header] : []),
    ...[...columns, ...ends].map(({ table }) => table.header),
    ...[...rows, ...ends].map(({ row }) => row),
    ...unsent,
  ];
}

function countAll(sheets: readonly SheetCorrections[]): number {
  return sheets.reduce((sum, sheet) => sum + countCorrections(sheet) + sheet.unsent.length, 0);
}

function moveCorrections(corrections: SheetCorrections, versions: SheetVersions): SheetCorrections {
  const { header, columns, rows, ends, unsent } = corrections;
  const newRows = versions.findRows(listRowNumbers(corrections));
  const hasSameWidth = versions.hasSameWidth();
  // A table to the right of another is identified by its first column, which may have moved if the width has changed.
  const startsAsBefore = (left: number): boolean => left === 0 || hasSameWidth;

  function moveTable({ left, header: oldHeader }: TablePlace): TablePlace | undefined {
    const newHeader = oldHeader === 0 ? 0 : newRows.get(oldHeader);
    return newHeader !== undefined && startsAsBefore(left) ? { left, header: newHeader } : undefined;
  }

  return {
    ...corrections,
    header: header ? newRows.get(header) : header,
    columns: columns.flatMap((column) => {
      const table = moveTable(column.table);
      if (!table) return [];
      const index = versions.findColumn(column.index, column.table.header, table.header);
      return index === undefined ? [] : { ...column, table, index };
    }),
    rows: rows.flatMap((correction) => {
      const row = newRows.get(correction.row);
      return row !== undefined && startsAsBefore(correction.left) ? { ...correction, row } : [];
    }),
    ends: ends.flatMap((end) => {
      const table = moveTable(end.table);
      const row = newRows.get(end.row);
      return table && row !== undefined ? { table, row } : [];
    }),
    unsent: unsent.flatMap((row) => newRows.get(row) ?? []),
  };
}
