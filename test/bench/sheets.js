// Adds words to a workbook and to a CSV file, and writes a workbook from objects, each beside its peers.
import { join } from 'node:path';
import { inProject, inScratch, race } from './processes.js';
import { writeCsv, writeWorkbook } from './sales-files.js';

const ROUNDS = 5;

const edit = (tool, input) => [inProject('test/bench/sheet-job.js'), tool, input, join('out', input)];
const write = (tool) => [inProject('test/bench/export-job.js'), tool, '100000', join('out', 'sales.xlsx')];

await inScratch(async (folder) => {
  await writeWorkbook(join(folder, 'sales.xlsx'), 50_000);
  writeCsv(join(folder, 'sales.csv'), 300_000);
  const races = {
    'CSV, 300,000 rows': {
      'inr-format, ES modules': edit('import', 'sales.csv'),
      'inr-format, CommonJS': edit('require', 'sales.csv'),
      'Papa Parse, streaming': edit('papaparse', 'sales.csv'),
    },
    'XLSX, 50,000 rows': {
      'inr-format, ES modules': edit('import', 'sales.xlsx'),
      'inr-format, CommonJS': edit('require', 'sales.xlsx'),
      'ExcelJS, load and save': edit('exceljs', 'sales.xlsx'),
      'ExcelJS, streaming': edit('exceljs-streams', 'sales.xlsx'),
    },
    'XLSX from 100,000 objects': {
      'inr-format': write('inr-format'),
      'ExcelJS, streaming': write('exceljs'),
    },
  };
  console.log('| File | Tool | Seconds | Peak MB |\n|---|---|--:|--:|');
  for (const [label, tools] of Object.entries(races)) race(folder, label, 1, tools, ROUNDS);
});
