// Runs each job with the ES modules and with CommonJS, and prints the result of the build that does worse.
// An argument keeps only the jobs that have it in their name.
import { execFileSync } from 'node:child_process';
import { JOBS } from './jobs.js';
import { inProject } from './processes.js';

const [wanted = ''] = process.argv.slice(2);

/** Each race has a process of its own, so that the optimisations for one job do not help or hinder the next. */
function measure(name, loader) {
  const output = execFileSync(process.execPath, [inProject('test/bench/one-job.js'), name, loader]);
  const times = JSON.parse(output);
  return { ...times, ratio: times.peer / times.ours };
}

console.log('| Job | Ours, ns | Peer | Peer, ns | Times as fast |\n|---|--:|---|--:|--:|');
for (const name of Object.keys(JOBS).filter((name) => name.includes(wanted))) {
  const results = [measure(name, 'import'), measure(name, 'require')];
  const [{ ours, peerName, peer, ratio }] = results.sort((a, b) => a.ratio - b.ratio);
  console.log(`| ${name} | ${ours.toFixed(0)} | ${peerName} | ${peer.toFixed(0)} | ${ratio.toFixed(1)} |`);
}
