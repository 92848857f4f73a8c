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

type Formats = (code: string) => NumberFormat;

/** Reads .xls, .xlsb, .ods and XML spreadsheets. SheetJS does not give the `shapes` of an .ods file. */
export function readWithSheetJS(
  content: Uint8Array | string,
  formats: Formats,
  shapes?: readonly SheetShape[],
): Book {
  const book = readQuietly(content);
  const countsFrom1904 = book.Workbook?.WBProps?.date1904 === true;
  // The columns of a binary file come only with `cellStyles`, which also builds every empty cell.
  let firstRows: WorkBook | undefined;
  const columnsOf = (name: string): WorkSheet['!cols'] =>
    (firstRows ??= readQuietly(content, { cellStyles: true, sheetRows: 1 })).Sheets[name]?.['!cols'];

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
  // The functions above outlive this call, and would keep SheetJS's own cells.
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

/** SheetJS prints its doubts about a file, and has no option against that. It is done before anything else runs. */
function readQuietly(content: Uint8Array | string, more: ParsingOptions = {}): WorkBook {
  // Excel 95 keeps text in a code page. SheetJS loads their tables by itself under `require`, but not under `import`.
  set_cptable(codePages);
  const { error, log } = console;
  console.error = console.log = (): void => undefined;
  try {
    // Without `raw` it would take 03/04/2026 for March, and round long references.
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
    throw damaged(`it cannot be read (${messageOf(cause).slice(0, 100)})`);
  } finally {
    Object.assign(console, { error, log });
  }
}

/** The sheet has its cells by address. As lists, a few cells far to the right would take as much room as all. */
function toRows(sheet: WorkSheet, formats: Formats, countsFrom1904: boolean): Row[] {
  const rows = new Map<number, Row>();
  for (const address of Object.keys(sheet)) {
    if (address.startsWith('!')) continue;
    const { r, c } = utils.decode_cell(address);
    const cell = toCell(c, sheet[address] as CellObject, formats, countsFrom1904);
    if (!cell) continue;
    if (!(r >= 0 && r < MAX_ROWS && c >= 0 && c < MAX_COLUMNS))
      throw damaged(`the cell ${address} lies outside any sheet`);
    const row = rows.get(r);
    if (row) row.cells.push(cell);
    else rows.set(r, { number: r + 1, cells: [cell] });
  }
  for (const { cells } of rows.values()) cells.sort((a, b) => a.column - b.column);
  return [...rows.values()].sort((a, b) => a.number - b.number);
}

/** By the number that a workbook stores for each. */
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
