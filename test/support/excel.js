// Templates made in ExcelJS, and what is in the workbooks that are filled from them.
import { read } from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';

/**
 * `sheets` has the rows of each sheet by its name, or is the rows of one sheet named "Bill". Text that starts with "="
 * is a formula. `edit` gets the first sheet and the workbook.
 */
export async function excelTemplate(sheets, edit = undefined) {
  const workbook = new ExcelJS.Workbook();
  const toCell = (value) => (/^=/.test(value) ? { formula: value.slice(1), result: 999 } : value);
  for (const [name, rows] of Object.entries(Array.isArray(sheets) ? { Bill: sheets } : sheets))
    workbook.addWorksheet(name).addRows(rows.map((row) => row.map(toCell)));
  edit?.(workbook.worksheets[0], workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

export function partIn(xlsx, name = 'xl/worksheets/sheet1.xml') {
  const bytes = unzipSync(xlsx)[name];
  return bytes && strFromU8(bytes);
}

/** The workbook as SheetJS reads it, with the formulas that have no result. */
export function bookIn(xlsx) {
  return read(xlsx, { cellNF: true, dense: true, sheetStubs: true });
}

function mapCells(xlsx, sheet, toValue) {
  const { Sheets, SheetNames } = bookIn(xlsx);
  return Array.from(Sheets[sheet ?? SheetNames[0]]['!data'] ?? [], (cells = []) => {
    const values = Array.from(cells, (cell) => (cell && toValue(cell)) ?? null);
    return values.slice(0, values.findLastIndex((value) => value !== null) + 1);
  });
}

const storedValue = ({ t, v }) => (t === 'z' ? undefined : v);

/** The rows of a sheet, with "=" and the formula where a cell has one. A blank cell is `null`. */
export function typedRows(xlsx, sheet = undefined) {
  return mapCells(xlsx, sheet, (cell) => (cell.f ? `=${cell.f}` : storedValue(cell)));
}

/** The same, with the stored result of each formula. */
export function storedRows(xlsx, sheet = undefined) {
  return mapCells(xlsx, sheet, storedValue);
}

export function formatRows(xlsx, sheet = undefined) {
  return mapCells(xlsx, sheet, ({ z }) => z);
}

/** The values of one attribute or element, such as every `ref` of a `mergeCell`. */
export function findAll(xml, pattern) {
  return Array.from(xml.matchAll(new RegExp(pattern, 'g')), ([, found]) => found);
}
