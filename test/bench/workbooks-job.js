// A script that fills a block of an Excel template with some rows, as a user of either library would write it.
import { readFileSync, writeFileSync } from 'node:fs';
import { variedAmounts } from '../support/random.js';

const [tool, count] = process.argv.slice(2);
const rows = variedAmounts(Number(count)).map((rate, index) => ({
  item: `Item ${index}`,
  hsn: '9401',
  qty: (index % 9) + 1,
  rate: Math.abs(rate) % 1e6,
}));
const template = readFileSync(`${tool}.xlsx`);

if (tool === 'xlsx-template') {
  const { default: XlsxTemplate } = await import('xlsx-template');
  const workbook = new XlsxTemplate(template);
  // It does not fill a formula down, so its user works out each line's amount.
  workbook.substitute(1, {
    customer: 'Sample Mills',
    rows: rows.map((row) => ({ ...row, amount: row.qty * row.rate })),
  });
  writeFileSync('out/bill.xlsx', workbook.generate({ type: 'nodebuffer', compression: 'DEFLATE' }));
} else {
  const { renderDocument } = await import('inr-format/documents');
  writeFileSync('out/bill.xlsx', await renderDocument(template, { customer: 'Sample Mills', rows }));
}
