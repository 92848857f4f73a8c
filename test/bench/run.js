// npm run bench [engine | builds | sheets | uploads | page | growth | letters | workbooks | pdf]. It measures the built package, so run nothing else meanwhile.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { JOBS } from './jobs.js';

const [only] = process.argv.slice(2);
const wants = (name) => only === undefined || only === name;
const run = (file, ...args) =>
  execFileSync(process.execPath, [fileURLToPath(new URL(file, import.meta.url)), ...args], {
    stdio: 'inherit',
  });

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
if (wants('engine')) {
  console.log('| Job | Ours, ns | Peer | Peer, ns | Ratio | Target |\n|---|--:|---|--:|--:|--:|');
  for (const index of JOBS.keys()) run('one-job.js', String(index));
  console.log();
}
for (const name of ['builds', 'sheets', 'uploads', 'page', 'growth', 'letters', 'workbooks', 'pdf'].filter(
  wants,
))
  run(`${name}.js`);
