import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ExcelJS from 'exceljs';
import { toINR } from 'inr-format';
import { variedAmounts } from '../support/random.js';

const HEADER = ['Invoice No', 'Date', 'Customer', 'HSN', 'Qty', 'Amount'];
const rows = (count) =>
  variedAmounts(count).map((amount, index) => [
    `INV-${index}`,
    '03/04/2026',
    `Customer ${index % 5000}`,
    8471,
    index % 50,
    amount,
  ]);

async function writeWorkbook(filename, count) {
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({
    filename,
    useSharedStrings: true,
    useStyles: true,
  });
  const sheet = workbook.addWorksheet('Sales');
  for (const row of [HEADER, ...rows(count)]) sheet.addRow(row).commit();
  await workbook.commit();
}

function writeCsv(path, count) {
  const lines = rows(count).map((row) => `${row.slice(0, -1).join()},"${toINR(row.at(-1), { symbol: '' })}"`);
  writeFileSync(path, `${HEADER.join()}\n${lines.join('\n')}\n`);
}

/** The tools take turns, so that a slow spell of the machine falls on all of them. */
function measure(label, tools, input, output) {
  const job = fileURLToPath(new URL('sheet-job.js', import.meta.url));
  const run = (tool) => JSON.parse(execFileSync(process.execPath, [job, tool, input, output]));
  const rounds = [1, 2, 3].map(() => tools.map(run));
  for (const [index, tool] of tools.entries()) {
    const runs = rounds.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds);
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
    console.log(`| ${label} | ${tool} | ${runs[1].seconds.toFixed(2)} | ${peak.toFixed(0)} |`);
  }
}

const folder = mkdtempSync(join(tmpdir(), 'inr-bench-'));
const [workbook, csv] = [join(folder, 'in.xlsx'), join(folder, 'in.csv')];
try {
  console.log('| File | Tool | Seconds | Peak MB |\n|---|---|--:|--:|');
  await writeWorkbook(workbook, 50_000);
  measure('XLSX, 50,000 rows', ['inr-format', 'exceljs'], workbook, join(folder, 'out.xlsx'));
  writeCsv(csv, 300_000);
  measure('CSV, 300,000 rows', ['inr-format', 'papaparse'], csv, join(folder, 'out.csv'));
} finally {
  rmSync(folder, { recursive: true });
}
