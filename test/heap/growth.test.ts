import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inProject } from '../support/files.js';

// Keeping as little as eight bytes of each input would exceed this.
const MEGABYTES = 5;

test.each(['options', 'headers'])('the heap stays flat under a million different %s', (job) => {
  const growth = execFileSync(process.execPath, [
    '--expose-gc',
    inProject('test/heap/measure-growth.js'),
    job,
  ]);
  expect(parseFloat(growth)).toBeLessThan(MEGABYTES);
});
