import ExcelJS from 'exceljs';
import { gstInvoice, toINRWords } from 'inr-format';
import { conditionalFormats, numberFormat } from 'inr-format/spreadsheet';

const AMOUNTS = {
  price: 'Price',
  discount: 'Discount',
  taxable: 'Taxable value',
  cgst: 'CGST',
  sgst: 'SGST',
  igst: 'IGST',
  total: 'Total',
};

/** The invoice as the bytes of an XLSX file. */
export function invoiceWorkbook(bill, locale) {
  const totals = gstInvoice(bill);
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet('Invoice');
  sheet.columns = [
    { key: 'description', header: 'Item', width: 34 },
    { key: 'hsn', header: 'HSN/SAC', width: 10 },
    { key: 'quantity', header: 'Qty', width: 8 },
    { key: 'unit', header: 'Unit', width: 8 },
    { key: 'rate', header: 'GST %', width: 8 },
    ...Object.entries(AMOUNTS).map(([key, header]) => ({ key, header, width: 16 })),
  ];
  sheet.getRow(1).font = { bold: true };

  const lines = [
    ...totals.lines,
    { description: 'Round-off', total: totals.roundOff },
    { description: 'Total', ...totals },
  ];
  for (const line of lines) {
    const row = sheet.addRow(line);
    for (const key of Object.keys(AMOUNTS))
      if (key in line) row.getCell(key).numFmt = numberFormat(line[key]);
  }
  sheet.addConditionalFormatting(conditionalFormats(`F2:L${sheet.rowCount}`));
  sheet.addRow([toINRWords(totals.total, { words: 'cheque', locale })]);
  return workbook.xlsx.writeBuffer();
}
