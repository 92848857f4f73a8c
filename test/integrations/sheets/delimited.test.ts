import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openDelimited } from '../../../integrations/sheets/read/delimited.js';

const fields = fc.string({ unit: fc.constantFrom(...'a1,"\n\ufeff'), minLength: 1, maxLength: 6 });
const records = fc.array(fc.array(fields, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 8 });
const quoted = (field) => (/[",\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field);

async function readInPieces(text, size) {
  async function* pieces() {
    for (let start = 0; start < text.length; start += size) yield text.slice(start, start + size);
  }
  const found = [];
  for await (const rows of openDelimited({ start: text, pieces }, ',', () => undefined).rows())
    found.push(...rows.map(({ cells }) => cells.map((cell) => cell.text)));
  return found;
}

test('records come back whole, wherever the pieces of the file end', async () => {
  await fc.assert(
    fc.asyncProperty(records, fc.integer({ min: 1, max: 30 }), async (rows, size) => {
      const text = rows.map((row) => `${row.map(quoted).join()}\n`).join('');
      expect(await readInPieces(text, size)).toEqual(rows);
    }),
  );
});
