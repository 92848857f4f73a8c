// Writes one sheet from objects. Arguments: tool, count of rows, output.
import { writeFileSync } from 'node:fs';
import { conditionalFormats, numberFormat, writeSheet } from 'inr-format/spreadsheet';
import { mixedAmounts } from './amounts.js';

const [tool, count, output] = process.argv.slice(2);

const COLUMNS = {
  invoice: 'Invoice No',
  date: 'Date',
  customer: 'Customer',
  hsn: 'HSN',
  qty: 'Qty',
  amount: 'Amount',
};
const rows = mixedAmounts(Number(count)).map((amount, index) => ({
  invoice: `INV-${index}`,
  date: new Date(Date.UTC(2026, 3, 1 + (index % 365))),
  customer: `Customer ${index % 5000}`,
  hsn: '8471',
  qty: index % 50,
  amount,
}));

/** The same sheet: lakh formats that follow an edit, dates, a total, and a bold, frozen, filtered header. */
async function withExcelJS() {
  const { default: ExcelJS } = await import('exceljs');
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ filename: output, useStyles: true });
  const sheet = workbook.addWorksheet('Sheet1', {
    views: [{ state: 'frozen', ySplit: 1 }],
    pageSetup: { paperSize: 9, fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1' },
  });
  sheet.columns = Object.entries(COLUMNS).map(([key, header]) => ({ key, header, width: 18 }));
  sheet.getRow(1).font = { bold: true };
  sheet.autoFilter = `A1:F${rows.length + 1}`;
  sheet.addConditionalFormatting(conditionalFormats(`F2:F${rows.length + 2}`));
  // ExcelJS is much quicker where all cells share a few style objects.
  const plain = {};
  const date = { numFmt: 'dd/mm/yyyy' };
  const styles = new Map();
  function styleOf(amount) {
    const size = Math.abs(amount).toFixed(2).length;
    if (!styles.has(size)) styles.set(size, { numFmt: numberFormat(amount) });
    return styles.get(size);
  }
  let total = 0;
  for (const object of rows) {
    const row = sheet.addRow(object);
    row.eachCell((cell) => (cell.style = plain));
    row.getCell('date').style = date;
    row.getCell('amount').style = styleOf(object.amount);
    row.commit();
    total += object.amount;
  }
  const last = sheet.addRow({
    invoice: 'Total',
    amount: { formula: `SUM(F2:F${rows.length + 1})`, result: total },
  });
  last.getCell(6).numFmt = numberFormat(Math.round(total));
  await workbook.commit();
}

if (tool === 'exceljs') await withExcelJS();
else writeFileSync(output, await writeSheet(rows, { columns: COLUMNS, amounts: ['amount'], total: true }));
