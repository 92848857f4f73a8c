// Measures the CommonJS build beside the ES modules, on the same jobs.
import { createRequire } from 'node:module';
import * as modules from 'inr-format';
import { variedAmounts } from '../support/random.js';
import { race } from './race.js';

const commonJS = createRequire(import.meta.url)('inr-format');

const AMOUNTS = variedAmounts(4000);
const NEGATIVES = AMOUNTS.map((amount) => -amount);
const TEXTS = AMOUNTS.map((amount) => `Rs. ${modules.toINR(amount).slice(1)}/-`);

/** The inputs of each job, and how a build gives its function. Negative words take the general path. */
const JOBS = [
  ['`format`', AMOUNTS, ({ INRFormat }) => new INRFormat().format],
  ['`formatToParts`', AMOUNTS, ({ INRFormat }) => new INRFormat().formatToParts],
  ['Compact', AMOUNTS, ({ INRFormat }) => new INRFormat({ compact: true }).format],
  ['Words', AMOUNTS, ({ INRFormat }) => new INRFormat({ words: true }).format],
  ['Words, of negatives', NEGATIVES, ({ INRFormat }) => new INRFormat({ words: true }).format],
  ['`parseDecimal`', TEXTS, ({ parseDecimal }) => parseDecimal],
];

console.log('| Job | ES modules, ns | CommonJS, ns | Ratio |\n|---|--:|--:|--:|');
for (const [name, inputs, prepare] of JOBS) {
  const contenders = [modules, commonJS].map(prepare).map((run) => () => {
    let sum = 0;
    for (const input of inputs) sum += run(input).length;
    return sum;
  });
  const [esm, cjs] = race(contenders, inputs.length);
  console.log(`| ${name} | ${esm.toFixed(0)} | ${cjs.toFixed(0)} | ${(cjs / esm).toFixed(2)} |`);
}
console.log();
