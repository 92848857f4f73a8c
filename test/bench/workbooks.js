// One Excel template whose block has many rows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { excelTemplate } from '../support/excel.js';
import { inProject, inScratch, race } from './processes.js';

const HEADER = ['Item', 'HSN', 'Qty', 'Rate', 'Amount'];
const TEMPLATES = {
  'inr-format': [
    ['To {{customer}}'],
    HEADER,
    ['{{#each rows}}{{item}}', '{{hsn}}', '{{qty}}', '{{inr rate}}{{/each}}', '=C3*D3'],
    ['Total', null, null, null, '=SUM(E3)'],
    ['{{inrWords cell="E4"}}'],
  ],
  'xlsx-template': [
    ['To ${customer}'],
    HEADER,
    ['item', 'hsn', 'qty', 'rate', 'amount'].map((name) => `\${table:rows.${name}}`),
    ['Total', null, null, null, '=SUM(E3)'],
  ],
};
const script = (tool, count) => [inProject('test/bench/workbooks-job.js'), tool, String(count)];

await inScratch(async (folder) => {
  for (const [tool, rows] of Object.entries(TEMPLATES)) {
    const template = await excelTemplate(rows, (sheet) => {
      for (const column of sheet.columns) column.width = 18;
      for (const cell of ['E3', 'E4']) sheet.getCell(cell).numFmt = '"₹"#,##0.00';
    });
    writeFileSync(join(folder, `${tool}.xlsx`), template);
  }
  console.log('| Rows in an Excel template | Tool | Seconds | Peak MB |\n|---|---|--:|--:|');
  for (const count of [10_000, 100_000])
    race(
      folder,
      count.toLocaleString('en'),
      1,
      {
        '`renderDocument`': script('inr-format', count),
        'xlsx-template': script('xlsx-template', count),
      },
      7,
    );
});
