import { test } from 'vitest';
import { tables } from '../fuzz/table-target.js';
import { seededRandom } from '../support/random.js';

test('generated tables give every row and every amount, and no break', async () => {
  const random = seededRandom(20261224);
  for (let count = 0; count < 150; count++) await tables.run(tables.input(random));
});
