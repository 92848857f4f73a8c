// Prints one letter and then 100. The printer starts once, so 100 must take at most 20 times as long.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { duesCsv } from '../support/dues.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'inr-bench-'));

function seconds(template, count) {
  writeFileSync(join(folder, 'dues.csv'), duesCsv(count));
  const command = ['render', inProject(`examples/reminder/${template}`), 'dues.csv', '-o', '{{Invoice}}.pdf'];
  const start = performance.now();
  execFileSync(process.execPath, [inProject('dist/cli.js'), ...command], { cwd: folder, stdio: 'pipe' });
  return (performance.now() - start) / 1000;
}

console.log('| Template | 1 letter, s | 100 letters, s | Ratio |\n|---|--:|--:|--:|');
for (const template of ['reminder.txt', 'reminder.docx']) {
  const [, one, hundred] = [1, 1, 100].map((count) => seconds(template, count));
  console.log(`| ${template} | ${one.toFixed(1)} | ${hundred.toFixed(1)} | ${(hundred / one).toFixed(1)}× |`);
}
rmSync(folder, { recursive: true });
