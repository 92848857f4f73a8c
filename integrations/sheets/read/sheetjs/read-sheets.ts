import {
  type CellObject,
  type ParsingOptions,
  read,
  set_cptable,
  utils,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';
import { messageOf } from '../../../adapter/errors.js';
import { damaged, hasPassword } from '../../../ooxml/errors.js';
import type { Book } from '../book.js';
import { MAX_COLUMNS, MAX_ROWS } from '../cells/address.js';
import { type NumberFormat, numberText } from '../cells/number-format.js';
import { type Cell, inBatches, makeCell, type Row, type Sheet, type SheetShape } from '../cells/sheet.js';
import { showCell } from '../cells/show-cell.js';
import { isEncrypted } from '../encryption.js';
import { POINTS_A_DIGIT } from './survey-markup.js';

/** How much of a message from SheetJS an error quotes. */
const MAX_MESSAGE_LENGTH = 100;

/** Gives the format for a code that SheetJS reports. */
type Formats = (code: string) => NumberFormat;

/** Reads .xls, .xlsb, .ods and XML spreadsheets. Pass `shapes` for an .ods file, since SheetJS does not read them. */
export function readWithSheetJS(
  content: Uint8Array | string,
  formats: Formats,
  shapes?: readonly SheetShape[],
): Book {
  const book = readQuietly(content);
  const countsFrom1904 = book.Workbook?.WBProps?.date1904 === true;

  // SheetJS gives a binary file's column widths only with `cellStyles`, which also builds every empty cell. So they
  // come from a second reading, of one row a sheet, when they are first needed.
  let firstRows: WorkBook | undefined;
  function columnsOf(name: string): WorkSheet['!cols'] {
    firstRows ??= readQuietly(content, { cellStyles: true, sheetRows: 1 });
    return firstRows.Sheets[name]?.['!cols'];
  }

  const sheets = book.SheetNames.map((name, index): Sheet => {
    const sheet = book.Sheets[name] ?? {};
    const rows = toRows(sheet, formats, countsFrom1904);
    const { '!rows': rowSettings, '!cols': columns } = sheet;
    const hiddenRows = shapes?.[index]?.hiddenRows ?? hiddenRowsOf(rowSettings);
    for (const row of rows) row.isHidden = hiddenRows.has(row.number);
    return {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      merges: sheet['!merges']?.map(({ s, e }) => ({ top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c })),
      rows: () => inBatches(rows),
      shape: () =>
        shapes?.[index] ?? toShape(typeof content === 'string' ? columns : columnsOf(name), hiddenRows),
    };
  });
  if (sheets.length === 0) throw damaged('it has no sheet');

  // The closures above keep `book` alive, so SheetJS's own copy of the cells is released here.
  book.Sheets = {};
  return { sheets, countsFrom1904, show: (cell) => showCell(cell, countsFrom1904) };
}

function hiddenRowsOf(rows: WorkSheet['!rows'] = []): Set<number> {
  return new Set(Object.entries(rows).flatMap(([index, { hidden }]) => (hidden ? Number(index) + 1 : [])));
}

function toShape(columns: WorkSheet['!cols'] = [], hiddenRows: Set<number>): SheetShape {
  return {
    // An XML spreadsheet gives its widths in points, which SheetJS takes for pixels.
    columns: Object.entries(columns).map(([index, column]) => ({
      left: Number(index),
      right: Number(index),
      width: 'Width' in column ? Number(column.Width) / POINTS_A_DIGIT : column.width,
      isHidden: column.hidden === true,
    })),
    hiddenRows,
  };
}

/**
 * Calls SheetJS with the console silenced, because it prints warnings and has no option to stop that. The call is
 * synchronous, so the console is restored before any other code runs.
 */
function readQuietly(content: Uint8Array | string, more: ParsingOptions = {}): WorkBook {
  // Excel 95 keeps text in a code page. SheetJS loads their tables by itself under `require`, but not under `import`.
  set_cptable(codePages);

  const { error, log } = console;
  const ignore = (): void => undefined;
  console.error = ignore;
  console.log = ignore;
  try {
    // Without `raw`, SheetJS would take 03/04/2026 for March, and round long reference numbers.
    const options = {
      raw: true,
      cellNF: true,
      cellText: false,
      cellFormula: false,
      cellHTML: false,
      ...more,
    };
    return read(content, { ...options, type: typeof content === 'string' ? 'string' : 'array' });
  } catch (cause) {
    if (typeof content !== 'string' && isEncrypted(content)) throw hasPassword();
    throw damaged(`it cannot be read (${messageOf(cause).slice(0, MAX_MESSAGE_LENGTH)})`);
  } finally {
    Object.assign(console, { error, log });
  }
}

/**
 * Sorts SheetJS's cells, which are keyed by address, into rows. Its dense mode would give rows directly, but there a
 * few cells far to the right take as much memory as a full sheet.
 */
function toRows(sheet: WorkSheet, formats: Formats, countsFrom1904: boolean): Row[] {
  const rows = new Map<number, Row>();
  for (const address of Object.keys(sheet)) {
    if (address.startsWith('!')) continue;
    const { r: rowIndex, c: column } = utils.decode_cell(address);
    const cell = toCell(column, sheet[address] as CellObject, formats, countsFrom1904);
    // Each of SheetJS's cells is released once ours is built, so that a large sheet is not held twice.
    sheet[address] = undefined;
    if (!cell) continue;
    const isInSheet = rowIndex >= 0 && rowIndex < MAX_ROWS && column >= 0 && column < MAX_COLUMNS;
    if (!isInSheet) throw damaged(`the cell ${address} lies outside any sheet`);
    const row = rows.get(rowIndex);
    if (row) row.cells.push(cell);
    else rows.set(rowIndex, { number: rowIndex + 1, cells: [cell] });
  }
  for (const { cells } of rows.values()) cells.sort((a, b) => a.column - b.column);
  return [...rows.values()].sort((a, b) => a.number - b.number);
}

/** The text of each error value, by the number that a workbook stores for it. */
const ERRORS: Partial<Record<string, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};

function toCell(
  column: number,
  { t: type, v: value, z: code = 'General' }: CellObject,
  formats: Formats,
  countsFrom1904: boolean,
): Cell | undefined {
  if (type === 'e') return makeCell(column, ERRORS[String(value)] ?? '#N/A');
  if (value === undefined || value === '') return undefined;
  if (type === 'b') return makeCell(column, value ? 'TRUE' : 'FALSE');
  if (typeof value !== 'number' || !Number.isFinite(value)) return makeCell(column, String(value));
  const number = { stored: String(value), format: formats(String(code)) };
  return makeCell(column, numberText(number.stored, number.format, countsFrom1904), number);
}
