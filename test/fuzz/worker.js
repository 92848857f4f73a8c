// Runs one target, and posts its faults to run.js.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { seededRandom } from '../support/random.js';
import { isOurs, stackFrames } from './outcomes.js';
import { TARGETS } from './targets.js';

/** Multiplying by this spreads small seeds, such as 1 and 2, over all 32 bits. */
const GOLDEN_RATIO = 0x9e3779b1;
const MAX_MESSAGE_LENGTH = 600;

const { name, seed, runs, seconds, inputCount, scratch } = workerData;
const target = TARGETS[name];
const ownRuns = runs * (target.shareOfRuns ?? 1);
const folder = mkdtempSync(join(scratch, 'files-'));
const random = seededRandom(Math.imul(seed, GOLDEN_RATIO));
const deadline = Date.now() + seconds * 1000;
const faultsByPlace = new Map();
let refused = 0;

/** Keeps the first fault from each place in the code, and saves its input. */
function keepFault(error, input) {
  const place = stackFrames(error).slice(0, 2).join('\n');
  if (faultsByPlace.has(place)) return;
  const path = join(scratch, `${name}-${inputCount[0]}`);
  writeFileSync(path, input);
  const message = String(error).slice(0, MAX_MESSAGE_LENGTH);
  faultsByPlace.set(place, `${message}\n${place}\n    The input is in ${path}`);
}

while (inputCount[0] < ownRuns && Date.now() < deadline) {
  const input = target.input(random);
  Atomics.add(inputCount, 0, 1);
  try {
    await target.run(input, random, folder);
  } catch (error) {
    if (isOurs(error) && !target.isAlwaysValid) refused++;
    else keepFault(error, input);
  }
}
parentPort.postMessage({ refused, faults: [...faultsByPlace.values()] });
