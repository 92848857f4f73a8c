// Measures one job beside its peer. A process of its own keeps one job's optimisations from skewing the next.
import { Bench } from 'tinybench';
import { AMOUNTS, JOBS } from './jobs.js';

// The contenders take short turns, so that a slow spell of the machine falls on all of them.
const ROUNDS = 21;

const { name, target, ours, peer } = await JOBS[Number(process.argv[2])]();
const contenders = [['ours', ours], peer];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
let consumed = 0;

/** The nanoseconds that each contender takes for one amount. */
function round(time) {
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  for (const [label, run] of contenders) bench.add(label, () => void (consumed += run()), { async: false });
  return bench.runSync().map(({ result }) => (result.latency.mean * 1e6) / AMOUNTS.length);
}

round(500);
const rounds = Array.from({ length: ROUNDS }, () => round(50));
if (!(consumed > 0)) throw new Error(`${name} gave no results`);

const [own, other] = contenders.map((_, index) => median(rounds.map((times) => times[index])));
const ratio = other / own;
console.log(
  `| ${name} | ${own.toFixed(0)} | ${peer[0]} | ${other.toFixed(0)} | ${ratio.toFixed(1)}× | ${target}×${ratio < target ? ' MISSED' : ''} |`,
);
