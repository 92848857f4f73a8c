import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureRows } from '../../../integrations/sheets/read/cells/sheet.js';
import { openDelimited } from '../../../integrations/sheets/read/delimited.js';

const fields = fc.string({ unit: fc.constantFrom(...'a1,"\n\ufeff'), minLength: 1, maxLength: 6 });
const records = fc.array(fc.array(fields, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 8 });
const quoted = (field) => (/[",\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field);

function openInPieces(text, size) {
  async function* pieces() {
    for (let start = 0; start < text.length; start += size) yield text.slice(start, start + size);
  }
  return openDelimited({ start: text, pieces }, ',', () => undefined);
}

async function readInPieces(text, size) {
  const found = [];
  for await (const rows of openInPieces(text, size).rows())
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

test('skimming a text measures it as parsing it does', async () => {
  const field = fc.oneof(
    fields.map(quoted),
    fc.constantFrom('', '""', ' ', '12" pipe', ' "1,000"', '"12" pipe'),
  );
  const lines = fc.array(fc.array(field, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 8 });
  const lineEnds = fc.constantFrom('\n', '\r\n', '\r');
  const measuresOf = ({ rows, cells, lastRows }) => ({ rows, cells, lastRows });
  await fc.assert(
    fc.asyncProperty(lines, lineEnds, fc.integer({ min: 1, max: 30 }), async (rows, lineEnd, size) => {
      const sheet = openInPieces(rows.map((row) => row.join() + lineEnd).join('') + 'end', size);
      expect(measuresOf(await sheet.skim())).toEqual(measuresOf(await measureRows(sheet.rows())));
    }),
    { numRuns: 500 },
  );
});
