// Races one job against its peer, and prints the times as JSON. Arguments: the job's name, and "import" or "require".
import { createRequire } from 'node:module';
import { AMOUNTS, JOBS } from './jobs.js';
import { race } from './race.js';

const LOADERS = { import: (entry) => import(entry), require: createRequire(import.meta.url) };

const [name, loader] = process.argv.slice(2);
const job = await JOBS[name](LOADERS[loader]);
const [ours, peer] = race([job.ours, job.peer], AMOUNTS.length);
console.log(JSON.stringify({ ours, peer, peerName: job.peerName }));
