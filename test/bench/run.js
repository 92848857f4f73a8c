// npm run bench [-- part [job]]. It measures the built package, so run nothing else meanwhile.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { inProject } from './processes.js';

const PARTS = ['engine', 'sheets', 'uploads', 'page', 'growth', 'letters', 'workbooks', 'pdf'];

const [wanted, ...rest] = process.argv.slice(2);
if (wanted !== undefined && !PARTS.includes(wanted)) throw new Error(`The parts are ${PARTS.join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const part of wanted === undefined ? PARTS : [wanted]) {
  console.log();
  execFileSync(process.execPath, [inProject(`test/bench/${part}.js`), ...rest], { stdio: 'inherit' });
}
