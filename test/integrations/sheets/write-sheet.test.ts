import Decimal from 'decimal.js';
import ExcelJS from 'exceljs';
import { writeSheet } from 'inr-format/spreadsheet';
import { readSheet } from 'inr-format/workbook';
import { format } from 'numfmt';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectSoundZip } from '../../support/zip.js';

async function sheetOf(rows, options = undefined) {
  const bytes = await writeSheet(rows, options);
  expectSoundZip(bytes);
  return (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets[0];
}
const cellOf = async (value, options = undefined) => (await sheetOf([{ value }], options)).getCell('A2');
const valuesOf = (sheet) =>
  sheet
    .getSheetValues()
    .slice(1)
    .map((row) => row.slice(1));

const DUES = [
  { party: 'Sample Mills', due: 125000, note: 'not written' },
  { party: 'Demo Stores', due: '48,250.50' },
];
const OPTIONS = { columns: { party: 'Party', due: 'Amount' }, amounts: ['due'] };

test('a title, a header, the rows, added words and a total', async () => {
  const sheet = await sheetOf(DUES, {
    ...OPTIONS,
    title: 'Dues',
    sheet: 'April',
    total: true,
    add: ['words'],
  });
  expect([sheet.name, ...valuesOf(sheet)]).toEqual([
    'April',
    ['Dues'],
    ['Party', 'Amount', 'Amount (words)'],
    ['Sample Mills', 125000, 'One Lakh Twenty-Five Thousand Rupees'],
    ['Demo Stores', 48250.5, 'Forty-Eight Thousand Two Hundred Fifty Rupees and Fifty Paise'],
    ['Total', { formula: 'SUM(B3:B4)', result: 173250.5 }, expect.stringMatching(/^One Lakh Seventy-Three/)],
  ]);
  expect(format(sheet.getCell('B5').numFmt, 173250.5)).toBe('₹1,73,250.50');
  expect([sheet.autoFilter, sheet.views[0].ySplit, sheet.pageSetup.printTitlesRow]).toEqual([
    'A2:C4',
    2,
    '2:2',
  ]);
});

test('what it writes reads back, without the total', async () => {
  const records = await readSheet(await writeSheet(DUES, { ...OPTIONS, total: true }));
  expect(records.map(({ amounts }) => amounts.Amount)).toEqual(['125000', '48250.5']);
});

test('as CSV it has figures beside its amounts, and guards text', async () => {
  const rows = [{ party: '=1+1', due: -5, on: new Date('2026-12-05') }];
  expect(Buffer.from(await writeSheet(rows, { amounts: ['due'], total: true, type: 'csv' })).toString()).toBe(
    "\ufeffparty,due,on,due (figures)\r\n'=1+1,-5,2026-12-05,-₹5.00\r\nTotal,-5,,-₹5.00\r\n",
  );
});

describe('a cell', () => {
  test.each([
    [0.1 + 0.2, 0.3],
    [500n, 500],
    ['Rs. 1,25,000/-', 125000],
    ['2.5 lakh', 250000],
    ['1.25 Cr', 12500000],
    ['(500)', -500],
    [new Decimal(1000).div(3), 333.333333333333],
    ['', null],
    [null, null],
  ])('has the amount %s as %s', async (given, value) => {
    expect((await cellOf(given, { amounts: ['value'] })).value).toBe(value);
  });

  test.each([
    ['000123', '000123'],
    ['1,25,000', '1,25,000'],
    ['=1+1', '=1+1'],
    ['="007"', '="007"'],
    [' <a> & b\n', ' <a> & b\n'],
    [42.5, 42.5],
    [123456789012345678n, '123456789012345678'],
    [true, 'TRUE'],
    [new URL('https://example.com/'), 'https://example.com/'],
  ])('has %o as %j, since nothing is guessed', async (given, value) => {
    expect((await cellOf(given)).value).toBe(value);
  });

  test('shows a long whole number in full', async () => {
    const { numFmt, value } = await cellOf(919000000001);
    expect(format(numFmt, value)).toBe('919000000001');
  });

  test.each(['Asia/Kolkata', 'America/New_York', 'UTC'])(
    'shows the day that a Date means, in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      onTestFinished(() => vi.unstubAllEnvs());
      const dates = [new Date('2026-12-05'), new Date(2026, 11, 5), new Date(2026, 11, 5, 14, 30)];
      const sheet = await sheetOf(dates.map((value) => ({ value })));
      const shown = ({ numFmt, value }) => format(numFmt, value, { ignoreTimezone: true });
      expect(['A2', 'A3', 'A4'].map((cell) => shown(sheet.getCell(cell)))).toEqual([
        '05/12/2026',
        '05/12/2026',
        '05/12/2026 14:30',
      ]);
    },
  );
});

describe('rows that stream', () => {
  test('are read once, even where one object comes again and again', async () => {
    async function* cursor() {
      const row = {};
      for (let count = 1; count <= 3000; count++)
        yield Object.assign(row, { count, due: count === 3000 ? 1e12 : 0.1 });
    }
    const sheet = await sheetOf(cursor(), { amounts: ['due'], total: true });
    expect(sheet.getColumn('A').values.slice(2, -1)).toEqual(
      Array.from({ length: 3000 }, (_, index) => index + 1),
    );
    expect(sheet.getCell('B3002').value).toEqual({ formula: 'SUM(B2:B3001)', result: 1e12 + 299.9 });
    // It came after the rows that were measured.
    expect(sheet.getCell('B3001').alignment.shrinkToFit).toBe(true);
  });

  test('are let go at an error', async () => {
    let isClosed = false;
    function* cursor() {
      try {
        for (;;) yield { due: 'five' };
      } finally {
        isClosed = true;
      }
    }
    await expect(writeSheet(cursor(), { amounts: ['due'] })).rejects.toThrow(/^Row 1, "due"/);
    expect(isClosed).toBe(true);
  });
});

test('rows may all lack one of the amounts', async () => {
  const options = { columns: { debit: 'Debit', credit: 'Credit' }, amounts: ['debit', 'credit'] };
  expect(valuesOf(await sheetOf([{ debit: 5, id: 1 }], options))[1]).toEqual([5]);
});

test('no rows give the header, and a total of nothing', async () => {
  expect(valuesOf(await sheetOf([], { ...OPTIONS, total: true }))).toEqual([
    ['Party', 'Amount'],
    ['Total', 0],
  ]);
  expect((await sheetOf([])).rowCount).toBe(0);
});

test.each([
  [DUES, { amounts: ['Due'] }, 'invalid-option', /"Due", which is no key of the first row/],
  [DUES, { columns: { amt: 'A' }, amounts: ['amt'] }, 'invalid-option', /"amt", which no row has/],
  [
    [{ dr: 1, Credit: 2 }],
    { columns: { dr: 'A', credit: 'B' }, amounts: ['dr', 'credit'] },
    'invalid-option',
    /"credit"/,
  ],
  [[{ a: '500.00 Cr' }], { amounts: ['a'] }, 'ambiguous', /with a sign in place of Dr or Cr/],
  [[{ a: '500 Dr' }], { amounts: ['a'] }, 'ambiguous', /with a sign in place of Dr or Cr/],
  [DUES, { total: true }, 'invalid-option', /options.total needs options.amounts/],
  [DUES, { columns: ['party'] }, 'invalid-option', /options.columns must be/],
  [DUES, { colums: {} }, 'unknown-option', /did you mean columns/],
  [DUES, { ...OPTIONS, live: true, type: 'csv' }, 'invalid-option', /Live columns/],
  [Promise.resolve(DUES), {}, 'invalid-option', /await it/],
  [[{ a: 1 }, 5], {}, 'invalid-option', /Row 2 must be an object/],
  [[{ a: {} }], {}, 'invalid-option', /Row 1, "a": A cell takes/],
  [[{ a: new Date('') }], {}, 'invalid-option', /Row 1, "a": The Date is invalid/],
  [[{ a: NaN }], { amounts: ['a'] }, 'invalid-amount', /Row 1, "a"/],
  [[{ a: '$5' }], { amounts: ['a'] }, 'unreadable', /Row 1, "a"/],
  [[{ a: '12345678901234567.89' }], { amounts: ['a'] }, 'inexact', /15 digits/],
])('%o with %j is refused', async (rows, options, code, message) => {
  await expect(writeSheet(rows, options)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
