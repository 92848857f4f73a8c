// A file that is chosen again may have gained or lost rows. A correction must follow its row, and not its number.
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import { labelOf, type Row, type Sheet } from '../../../sheets/read/cells/sheet.js';
import {
  countCorrections,
  type DataFile,
  type SheetCorrections,
  type TablePlace,
} from '../../files/corrections.js';
import type { Input } from '../../files/input.js';
import { openDataFile } from './open-file.js';

/** Gives the number that a row of the old file has in the new one, unless it cannot be told. */
type RowFinder = (row: number) => number | undefined;

/** `lost` counts the corrections that are dropped, since their rows are gone or have changed. */
export async function carryCorrections(
  old: DataFile,
  input: Input,
): Promise<{ file: DataFile; lost: number }> {
  const file: DataFile = { ...old, input };
  if (!old.sheets.some(namesRows)) return { file, lost: 0 };
  const before = await openDataFile(old);
  const after = await openDataFile(file);
  const sheets: SheetCorrections[] = [];
  for (const corrections of old.sheets) {
    const isIt = ({ name = '' }: Sheet): boolean => name === corrections.name;
    const findRow = await makeRowFinder(before.book.sheets.find(isIt), after.book.sheets.find(isIt));
    sheets.push(moveCorrections(corrections, findRow));
  }
  return { file: { ...file, sheets }, lost: countAll(old.sheets) - countAll(sheets) };
}

function namesRows({ header, columns, rows, ends, unsent }: SheetCorrections): boolean {
  return Boolean(header) || [columns, rows, ends, unsent].some(({ length }) => length > 0);
}

function countAll(sheets: readonly SheetCorrections[]): number {
  return sheets.reduce((sum, sheet) => sum + countCorrections(sheet) + sheet.unsent.length, 0);
}

function moveCorrections(corrections: SheetCorrections, findRow: RowFinder): SheetCorrections {
  function moveRows<Item extends { row: number }>(items: readonly Item[]): Item[] {
    return items.flatMap((item) => {
      const row = findRow(item.row);
      return row === undefined ? [] : [{ ...item, row }];
    });
  }
  function moveTables<Item extends { table: TablePlace }>(items: readonly Item[]): Item[] {
    return items.flatMap((item) => {
      const header = item.table.header === 0 ? 0 : findRow(item.table.header);
      return header === undefined ? [] : [{ ...item, table: { ...item.table, header } }];
    });
  }
  return {
    ...corrections,
    header: corrections.header ? findRow(corrections.header) : corrections.header,
    columns: moveTables(corrections.columns),
    rows: moveRows(corrections.rows),
    ends: moveTables(moveRows(corrections.ends)),
    unsent: corrections.unsent.flatMap((row) => findRow(row) ?? []),
  };
}

/** A row is known by all of its text, or else by its words, since a figure is what the user is likeliest to mend. */
async function makeRowFinder(before: Sheet | undefined, after: Sheet | undefined): Promise<RowFinder> {
  const finders: RowFinder[] = [];
  for (const describe of [allText, wordsAlone]) {
    const oldRows = await listRows(before, describe);
    const newRows = await listRows(after, describe);
    finders.push((row) => {
      const text = oldRows.textOf.get(row) ?? '';
      const wasIn = oldRows.rowsWith.get(text) ?? [];
      const isIn = newRows.rowsWith.get(text) ?? [];
      // Of several rows that are alike, the third is still the third only while none has come or gone.
      return text !== '' && wasIn.length === isIn.length ? isIn[wasIn.indexOf(row)] : undefined;
    });
  }
  return (row) => finders.map((find) => find(row)).find((found) => found !== undefined);
}

async function listRows(
  sheet: Sheet | undefined,
  describe: (row: Row) => string,
): Promise<{ textOf: Map<number, string>; rowsWith: Map<string, number[]> }> {
  const textOf = new Map<number, string>();
  const rowsWith = new Map<string, number[]>();
  for await (const rows of sheet?.rows() ?? []) {
    for (const row of rows) {
      const text = describe(row);
      const alike = rowsWith.get(text) ?? [];
      alike.push(row.number);
      rowsWith.set(text, alike);
      textOf.set(row.number, text);
    }
  }
  return { textOf, rowsWith };
}

function allText(row: Row): string {
  return labelsIn(row).map(labelOf).join('\t');
}

function wordsAlone(row: Row): string {
  return allText({ ...row, cells: row.cells.filter((cell) => !isFigure(cell)) });
}
