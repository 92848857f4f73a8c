import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { parse, parseWords } from 'inr-format';
import { readSheet } from 'inr-format/workbook';
import { format } from 'numfmt';
import { expect, onTestFinished, test } from 'vitest';
import { app } from '../../examples/invoice/app.js';
import { LANGUAGES } from '../support/arbitraries.js';
import { fixture, folderWith, inProject } from '../support/files.js';
import { serve } from '../support/server.js';
import { firstSheet } from '../support/workbooks.js';

// 3,12,553.97 at 18% and 13,952.86 at 5%, to the nearest rupee.
const TOTAL = 383464;
const textOf = (id, html) => new RegExp(`id="${id}"[^>]*>([^<]*)`).exec(html)[1];

test('the server prints an address that has the invoice', async () => {
  const server = spawn(process.execPath, [inProject('examples/invoice/server.js')], { env: { PORT: '0' } });
  onTestFinished(() => server.kill());
  const [line] = await once(server.stdout, 'data');
  const html = await (await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0])).text();
  expect(textOf('total', html)).toBe('₹3,83,464.00');
  expect(textOf('terms', html)).toBe('Please pay ₹3,83,464 (about ₹3.83 Lakh) within 15 days.');
});

test.each(LANGUAGES)("the invoice's figures and words agree in %s", async (language) => {
  const html = await (await (await serve(app))(`/?lang=${language}`)).text();
  expect([parse(textOf('total', html)), parseWords(textOf('words', html), { locale: language })]).toEqual([
    TOTAL,
    TOTAL,
  ]);
});

test.each([
  ['local', 'CGST', 'IGST'],
  ['inter-state', 'IGST', 'CGST'],
])('a %s supply has %s and no %s', async (supply, present, absent) => {
  const html = await (await (await serve(app))(`/?supply=${supply}`)).text();
  expect(html).toContain(present);
  expect(html).not.toContain(absent);
});

test("the invoice's workbook has its total as a number", async () => {
  const response = await (await serve(app))('/invoice.xlsx');
  const workbook = await new ExcelJS.Workbook().xlsx.load(await response.arrayBuffer());
  expect(workbook.worksheets[0].getSheetValues().flat()).toContain(TOTAL);
});

test('the export route gives a workbook of the dues', async () => {
  const response = await (await serve(app))('/dues.xlsx');
  expect(response.headers.get('content-disposition')).toContain('dues.xlsx');
  const records = await readSheet(new Uint8Array(await response.arrayBuffer()));
  expect(records.map(({ amounts }) => amounts.Amount)).toEqual(['125000', '48250.5', '1250000']);
});

test('the upload route answers with a workbook', async () => {
  const response = await (await serve(app))('/format', {}, 'Item,Amount\nTea,500');
  const [{ fields }] = await readSheet(new Uint8Array(await response.arrayBuffer()));
  expect(fields['Amount (words)']).toBe('Five Hundred Rupees');
});

test.each([
  ['a file that expands', () => readFileSync(fixture('repeated-rows.ods')), 413, /holds over 20,000 rows/],
  ['a bad cell far down', () => `Item,Amount\n${'Tea,500\n'.repeat(5000)}Rice,1.2.3`, 422, /B5002/],
  ['nothing', () => '', 422, /empty|Uint8Array/],
])('the upload route refuses %s with the cause', async (_, body, status, message) => {
  const response = await (await serve(app))('/format', {}, body());
  expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(message)]);
  expect(response.headers.get('content-disposition')).toBeNull();
});

test('the ExcelJS example writes lakh formats', async () => {
  const path = folderWith()('sales.xlsx');
  execFileSync(process.execPath, [inProject('examples/exceljs/sales.js'), path]);
  const { numFmt, value } = (await firstSheet(path)).getCell('B2');
  expect(format(numFmt, value)).toBe('₹12,34,567.50');
});
