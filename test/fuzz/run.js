// Gives damaged and generated input to the built package: npm run fuzz -- [target…] [--seconds 10] [--runs N] [--seed N]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { TARGETS } from './targets.js';

const HANG_SECONDS = 10;

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string' }, runs: { type: 'string' }, seed: { type: 'string' } },
  allowPositionals: true,
});
const seed = Number(values.seed ?? Date.now() % 1e9);
const runs = Number(values.runs ?? Infinity);
const seconds = Number(values.seconds ?? (values.runs ? 300 : 10));
const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);

const hasGoodNumbers = seed >= 0 && runs > 0 && seconds > 0;
if (!hasGoodNumbers) throw new Error('--seed, --runs and --seconds take numbers');
if (!names.every((name) => Object.hasOwn(TARGETS, name)))
  throw new Error(`The targets are ${Object.keys(TARGETS).join(', ')}`);

/** A worker runs the target, since only another thread can notice that it hangs. */
async function fuzz(name, scratch) {
  const inputCount = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData: { name, seed, runs, seconds, inputCount, scratch },
  });
  let watchdog;
  try {
    const result = await new Promise((resolve, reject) => {
      worker.on('message', resolve).on('error', reject);
      let lastCount = -1;
      watchdog = setInterval(() => {
        if (inputCount[0] === lastCount)
          resolve({ faults: [`Input ${lastCount} took over ${HANG_SECONDS} seconds`] });
        lastCount = inputCount[0];
      }, HANG_SECONDS * 1000);
    });
    return { ...result, count: inputCount[0] };
  } finally {
    clearInterval(watchdog);
    await worker.terminate();
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'inr-fuzz-'));
console.log(`Seed ${seed}`);
for (const name of names) {
  const { count, refused = '?', faults } = await fuzz(name, scratch);
  console.log(`${name}: ${count} inputs, ${refused} refused, ${faults.length} faults`);
  for (const fault of faults) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
if (!process.exitCode) rmSync(scratch, { recursive: true });
