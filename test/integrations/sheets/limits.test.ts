import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { formatSheet, inspectSheet, readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../support/files.js';
import { csv } from '../../support/sheets.js';
import { bareOds, bareWorkbook, containerOf, odsCell, odsRow, workbookOf } from '../../support/workbooks.js';

const ROWS = [['Item', 'Amount'], ...Array.from({ length: 99 }, (_, index) => ['Tea', index + 0.5])];
const BY_LIMITS = { code: 'too-large', option: 'limits', message: expect.stringContaining('options.limits') };
const HEADER = odsRow([odsCell('Item'), odsCell('Amount')]);

describe.each([
  ['CSV', () => csv(...ROWS)],
  ['XLSX', () => workbookOf(ROWS)],
  ['a web page', () => csv(`<table>${ROWS.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`)],
  ...['biff8', 'biff5', 'xlsb', 'ods', 'fods', 'xlml'].map((type) => [type, () => containerOf(type, ROWS)]),
])('%s of 100 rows and 200 cells', (_, make) => {
  test('is read within its limits', async () => {
    expect(await readSheet(await make(), { limits: { rows: 100, cells: 200, bytes: 1e6 } })).toHaveLength(99);
  });

  test.each([{ rows: 99 }, { cells: 199 }, { bytes: 500 }])('is refused under %j', async (limits) => {
    const input = await make();
    await expect(readSheet(input, { limits })).rejects.toMatchObject(BY_LIMITS);
    await expect(inspectSheet(input, { limits })).rejects.toMatchObject(BY_LIMITS);
    const output = new PassThrough();
    await expect(formatSheet(input, output, { limits, type: 'xlsx' })).rejects.toMatchObject(BY_LIMITS);
    expect(output.readableLength).toBe(0);
  });
});

test('bytes counts what an archive unpacks to', async () => {
  const input = bareWorkbook(`<sheetData/>${' '.repeat(2e6)}`);
  expect(input.length).toBeLessThan(1e4);
  await expect(readSheet(input, { limits: { bytes: 1e6 } })).rejects.toMatchObject(BY_LIMITS);
});

test('bytes counts a shared text for each cell that shows it', async () => {
  const input = await workbookOf([ROWS[0], ...Array(100).fill(['Tea '.repeat(5000), 5])]);
  await expect(readSheet(input, { limits: { bytes: 1e6 } })).rejects.toMatchObject(BY_LIMITS);
});

test.each([
  ['rows', readFileSync(fixture('repeated-rows.ods'))],
  [
    'rows and cells',
    bareOds(odsRow([odsCell(5, 'table:number-columns-repeated="1000"')], 'table:number-rows-repeated="1e3"')),
  ],
  ['a long text', bareOds(odsRow([odsCell('a'.repeat(30_000))], 'table:number-rows-repeated="100000"'))],
  ['spaces', bareOds(odsRow([odsCell('a<text:s text:c="400000000"/>b')]))],
  [
    'columns of an XML spreadsheet',
    csv('<?xml version="1.0"?><Workbook><Worksheet><Table><Column ss:Span="900000000"/></Table></Workbook>'),
  ],
])('repeated %s are counted before they are built', async (_, input) => {
  await expect(readSheet(input)).rejects.toMatchObject({ code: 'too-large' });
});

test.each([
  ['an .xls workbook', () => manyNumbers()],
  [
    'an XML spreadsheet',
    () => csv(`<?xml version="1.0"?><Workbook>${'<Cell><Data/></Cell>'.repeat(750_001)}`),
  ],
])('the cells of %s are counted before they are built', async (_, make) => {
  await expect(readSheet(make())).rejects.toThrow(/over 7,50,000 cells/);
});

/** A bare stream of 7,501 records, each a run of 100 numbers. It says nothing of its size. */
function manyNumbers() {
  const run = Buffer.alloc(4 + 606);
  run.writeUInt16LE(0xbd, 0);
  run.writeUInt16LE(606, 2);
  return Buffer.concat([Buffer.from([9, 8, 16, 0]), Buffer.alloc(16), ...Array(7501).fill(run)]);
}

test('the empty rows and cells that end an .ods sheet count for nothing', async () => {
  const empty = '<table:table-cell table:number-columns-repeated="16000"/>';
  const input = bareOds(
    HEADER +
      odsRow([odsCell('Tea'), odsCell(5), empty], 'table:number-rows-repeated="3"') +
      odsRow([empty], 'table:number-rows-repeated="1048000"'),
  );
  expect(await readSheet(input, { limits: { rows: 4, cells: 8 } })).toHaveLength(3);
});

test.each(['biff8', 'xlsb'])('a cell far out in a %s workbook is one cell', async (type) => {
  const input = containerOf(type, ROWS, (sheet) => {
    Object.assign(sheet, { '!ref': 'A1:IP3100', IP3100: { t: 's', v: 'end' } });
  });
  expect(await readSheet(input, { limits: { cells: 201 } })).toHaveLength(99);
});

test.each([{ rows: 0 }, { rows: '5' }, { row: 5 }, 5])('the limits %j are refused', async (limits) => {
  await expect(readSheet(csv(...ROWS), { limits })).rejects.toThrow(/options\.limits/);
});
