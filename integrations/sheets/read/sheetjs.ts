import { type CellObject, read, set_cptable, utils, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';
import { fault } from '../../../src/errors.js';
import { messageOf } from '../../adapter/errors.js';
import { type NumberFormat, readNumberFormat, showNumber } from './cells/number-format.js';
import { type Cell, inBatches, makeCell, type Row, type Sheet } from './cells/sheet.js';
import { damaged, hasPassword } from '../../ooxml/errors.js';
import type { Book } from './book.js';
import { isEncrypted } from './encryption.js';

type Formats = (code: string) => NumberFormat;

/** SheetJS holds about 500 bytes for each cell of a binary workbook. */
const MAX_CELLS = 750_000;

/** Goes by each sheet's used range, which it reads without keeping the cells. */
export function checkCellCount(content: Uint8Array): void {
  const count = Object.values(readQuietly(content, 1).Sheets).reduce((sum, sheet) => {
    const { s, e } = utils.decode_range(String(sheet['!fullref'] ?? 'A1'));
    return sum + (e.r - s.r + 1) * (e.c - s.c + 1);
  }, 0);
  if (count > MAX_CELLS)
    throw fault('too-large', 'The workbook has over 750,000 cells. Save it as .xlsx or CSV.');
}

/** Reads .xls, .xlsb, .ods and XML spreadsheets. */
export function openWithSheetJS(content: Uint8Array | string): Book {
  const book = readQuietly(content);
  const countsFrom1904 = book.Workbook?.WBProps?.date1904 === true;
  const known = new Map<string, NumberFormat>();
  const formats: Formats = (code) =>
    known.get(code) ?? (known.set(code, readNumberFormat(code)).get(code) as NumberFormat);
  const sheets = book.SheetNames.map((name, index): Sheet => {
    const sheet = book.Sheets[name] ?? {};
    const rows = toRows(sheet, formats, countsFrom1904);
    return {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      merges: sheet['!merges']?.map(({ s, e }) => ({ top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c })),
      rows: () => inBatches(rows),
    };
  });
  if (sheets.length === 0) throw damaged('it has no sheet');
  return { sheets, countsFrom1904 };
}

/** SheetJS prints its doubts about a file, and has no option against that. It is done before anything else runs. */
function readQuietly(content: Uint8Array | string, sheetRows = 0): WorkBook {
  // Excel 95 keeps text in a code page. SheetJS loads their tables by itself under `require`, but not under `import`.
  set_cptable(codePages);
  const { error, log } = console;
  console.error = console.log = (): void => undefined;
  try {
    // Without `raw` it would take 03/04/2026 for March, and round long references.
    const options = {
      raw: true,
      cellNF: true,
      dense: true,
      cellText: false,
      cellFormula: false,
      cellHTML: false,
      sheetRows,
    };
    return read(content, { ...options, type: typeof content === 'string' ? 'string' : 'array' });
  } catch (cause) {
    if (typeof content !== 'string' && isEncrypted(content)) throw hasPassword();
    throw damaged(`it cannot be read (${messageOf(cause).slice(0, 100)})`);
  } finally {
    Object.assign(console, { error, log });
  }
}

function toRows(sheet: WorkSheet, formats: Formats, countsFrom1904: boolean): Row[] {
  const lines = sheet['!data'] ?? [];
  // `entries` steps over the holes of these lists, however long they are.
  return Object.entries(lines).map(([index, line]) => {
    const cells = Object.entries(line).flatMap(
      ([column, cell]) => toCell(Number(column), cell, formats, countsFrom1904) ?? [],
    );
    line.length = 0;
    return { number: Number(index) + 1, cells };
  });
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
  cell: CellObject | undefined,
  formats: Formats,
  countsFrom1904: boolean,
): Cell | undefined {
  const { t: type, v: value, z: code = 'General' } = cell ?? {};
  if (type === 'e') return makeCell(column, ERRORS[String(value)] ?? '#N/A');
  if (value === undefined || value === '') return undefined;
  if (type === 'b') return makeCell(column, value ? 'TRUE' : 'FALSE');
  if (typeof value !== 'number' || !Number.isFinite(value)) return makeCell(column, String(value));
  const number = { stored: String(value), format: formats(String(code)) };
  return makeCell(column, showNumber(number.stored, number.format, countsFrom1904), number);
}
