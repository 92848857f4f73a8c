import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeCsv, writeWorkbook } from './sales-files.js';

/** The tools take turns, so that a slow spell of the machine falls on all of them. */
function measure(label, tools, input, output, script = 'sheet-job.js') {
  const job = fileURLToPath(new URL(script, import.meta.url));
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
  measure(
    'From 100,000 objects',
    ['inr-format', 'exceljs', 'exceljs, shared styles'],
    '100000',
    join(folder, 'out.xlsx'),
    'export-job.js',
  );
} finally {
  rmSync(folder, { recursive: true });
}
