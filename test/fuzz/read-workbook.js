import ExcelJS from 'exceljs';
import { listOf } from './choices.js';

function contentOf(cell) {
  return cell.formula ? { formula: `=${cell.formula}`, result: cell.result } : cell.value;
}

/** The rows of each sheet by its name, as ExcelJS reads them. A cell is a value, `null` or `{ formula, result }`. */
export async function readWorkbook(bytes) {
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes);
  const sheets = {};
  for (const sheet of workbook.worksheets) {
    const { rowCount, columnCount } = sheet;
    sheets[sheet.name] = listOf(rowCount, (row) =>
      listOf(columnCount, (column) => contentOf(sheet.getCell(row + 1, column + 1))),
    );
  }
  return sheets;
}
