import { text } from 'node:stream/consumers';
import { PassThrough } from 'node:stream';
import { parse } from 'csv-parse/sync';
import { formatSheet, inspectSheet, readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { asCsv, asWorkbook, readCorpus } from '../support/corpus.js';

const CORPUS = readCorpus();
const hasMoney = ({ title }) => !title.endsWith('(no money)');
const valuesOf = ({ amounts }) => amounts.map(({ value }) => value);

const files = CORPUS.flatMap((sheet) => [
  ...(sheet.needsWorkbook ? [] : [{ ...sheet, container: 'CSV', make: asCsv }]),
  { ...sheet, container: 'XLSX', make: asWorkbook },
]);

/** For each row, the exact amounts that `add: ['number']` writes beside it. */
async function addedNumbers(file, options, rows) {
  const output = new PassThrough();
  const written = text(output);
  await formatSheet(file, output, { ...options, add: ['number'] });
  output.end();
  const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  const lines = parse(await written, { relax_column_count: true });
  return rows.map((_, index) => (lines[index] ?? []).slice(width).filter((cell) => /^-?[\d.]+$/.test(cell)));
}

test('has over a hundred sheets, each with its own title', () => {
  expect(new Set(CORPUS.map(({ title }) => title)).size).toBe(CORPUS.length);
  expect(CORPUS.length).toBeGreaterThan(100);
});

describe.each(files.filter(hasMoney))('$title, as $container', (sheet) => {
  const { rows, options, make } = sheet;

  test('gives every entry and every amount, and nothing else', async () => {
    const file = await make(sheet);
    const records = await readSheet(file, options);
    expect(records.map(({ row, amounts }) => [row, Object.values(amounts).filter(Boolean).sort()])).toEqual(
      rows.flatMap((row, index) => (row.mark === 'entry' ? [[index + 1, valuesOf(row).sort()]] : [])),
    );
    const added = await addedNumbers(file, options, rows);
    const isInTable = (_, index) => rows[index].mark !== 'aside';
    expect(added.filter(isInTable)).toEqual(rows.filter(isInTable).map(valuesOf));
    // A table beside the main one may be left alone, but never misread.
    rows.forEach((row, index) => expect(valuesOf(row)).toEqual(expect.arrayContaining(added[index])));
  });

  test('adds up, and its layout reads it in the same way again', async () => {
    const file = await make(sheet);
    const { layout, checks, unreadable } = await inspectSheet(file, options);
    expect(checks.filter(({ breaks }) => breaks.length > 0)).toEqual([]);
    expect(unreadable.cells).toEqual([]);
    expect((await inspectSheet(file, { layout })).layout).toEqual(layout);
  });
});

test.each(files.filter((sheet) => !hasMoney(sheet)))(
  '$title, as $container, has no amount',
  async (sheet) => {
    await expect(formatSheet(await sheet.make(sheet), new PassThrough())).rejects.toMatchObject({
      code: 'no-column',
    });
  },
);
