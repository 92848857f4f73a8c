// A sales register of six columns and any length.
import { writeFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { toINR } from 'inr-format';
import { mixedAmounts } from './amounts.js';

export const HEADER = ['Invoice No', 'Date', 'Customer', 'HSN', 'Qty', 'Amount'];
export const salesRows = (count) =>
  mixedAmounts(count).map((amount, index) => [
    `INV-${index}`,
    '03/04/2026',
    `Customer ${index % 5000}`,
    8471,
    index % 50,
    amount,
  ]);

export async function writeWorkbook(filename, count) {
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({
    filename,
    useSharedStrings: true,
    useStyles: true,
  });
  const sheet = workbook.addWorksheet('Sales');
  for (const row of [HEADER, ...salesRows(count)]) sheet.addRow(row).commit();
  await workbook.commit();
}

export function writeCsv(path, count) {
  const lines = salesRows(count).map(
    (row) => `${row.slice(0, -1).join()},"${toINR(row.at(-1), { symbol: '' })}"`,
  );
  writeFileSync(path, `${HEADER.join()}\n${lines.join('\n')}\n`);
}
