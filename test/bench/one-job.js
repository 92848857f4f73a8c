// Measures one job beside its peer. A process of its own keeps one job's optimisations from skewing the next.
import { AMOUNTS, JOBS } from './jobs.js';
import { race } from './race.js';

const { name, target, ours, peer } = await JOBS[Number(process.argv[2])]();
const [own, other] = race([ours, peer[1]], AMOUNTS.length);
const ratio = other / own;
console.log(
  `| ${name} | ${own.toFixed(0)} | ${peer[0]} | ${other.toFixed(0)} | ${ratio.toFixed(1)}× | ${target}×${ratio < target ? ' MISSED' : ''} |`,
);
