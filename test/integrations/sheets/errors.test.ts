import { readFileSync } from 'node:fs';
import { CFB, utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../support/files.js';
import { convert, notesOf } from '../../support/sheets.js';
import { bareWorkbook, edited, workbookOf } from '../../support/workbooks.js';

const rejection = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const dataOf = ({ code, sheet, cell, option }) => ({ code, sheet, cell, option });
const cells = (...lines) => lines.map((line) => line.split('|'));

function inFormat(bookType, rows) {
  return write(utils.book_new(utils.aoa_to_sheet(rows), 'Data'), { bookType, type: 'buffer' });
}

describe.each([
  [
    'an unreadable cell',
    ['Item|Amount', 'A|5', 'B|12.500.00'],
    {},
    { code: 'unreadable', cell: 'B3', option: 'skipUnreadable' },
  ],
  [
    'foreign money',
    ['Item|Amount', 'A|₹5', 'B|₹6', 'C|$7'],
    {},
    { code: 'unreadable', cell: 'B4', option: 'skipUnreadable' },
  ],
  [
    'a decimal comma among points',
    ['Item|Amount', 'A|5.25', 'B|1.234,56'],
    {},
    { code: 'ambiguous', cell: 'B3', option: 'decimalSeparator' },
  ],
  ['Cr alone', ['Item|Amount', 'A|5 Cr'], {}, { code: 'ambiguous', option: 'ledger' }],
  ['a unit in doubt', ['Item|Amount (Cr)', 'A|5'], {}, { code: 'ambiguous', option: 'unit' }],
  [
    'a column that is not there',
    ['Item|Amount', 'A|5'],
    { columns: ['Price'] },
    { code: 'no-column', option: 'columns' },
  ],
  ['an empty header row', ['Item|Amount', 'A|5'], { header: 9 }, { code: 'no-column', option: 'header' }],
])('%s', (_, lines, options, expected) => {
  test('has its sheet, cell and option, whether it is read or written', async () => {
    const book = await workbookOf(cells(...lines));
    for (const run of [() => readSheet(book, options), () => convert(book, 'out.xlsx', options)])
      expect(dataOf(await rejection(run()))).toEqual({ sheet: 'Data', ...expected });
  });

  test('has no sheet in a text file, and names the option and no flag', async () => {
    const error = await rejection(readSheet(Buffer.from(lines.join('\n')), options));
    expect(dataOf(error)).toEqual(expected);
    expect(error).not.toHaveProperty('sheet');
    expect(error.stack).toContain(`options.${expected.option}`);
    expect(error.message).not.toMatch(/--[a-z]/);
  });
});

test.each([
  [
    'a sheet that is not there',
    () => workbookOf([['Amount'], [5]]),
    { sheet: 'May' },
    { code: 'no-sheet', sheet: 'May', option: 'sheet' },
  ],
  [
    'a sheet without amounts',
    () => workbookOf(cells('Name|City', 'A|Pune')),
    {},
    { code: 'no-column', sheet: 'Data', option: 'columns' },
  ],
  [
    'a damaged sheet',
    () => bareWorkbook('<sheetData><row r="2"/><row r="1"/></sheetData>'),
    {},
    { code: 'damaged-file', sheet: 'Data' },
  ],
  [
    'a cell that a worksheet cannot hold',
    () => `Item,Amount\n${'x'.repeat(40_000)},5`,
    {},
    { code: 'too-large', cell: 'A2' },
  ],
])('%s is data', async (_, content, options, expected) => {
  expect(dataOf(await rejection(convert(await content(), 'out.xlsx', options)))).toEqual(expected);
});

test('an error keeps the fields that it had in 0.2.0', async () => {
  await expect(readSheet(fixture('typo.csv'))).rejects.toMatchObject({
    setting: 'skipUnreadable',
    place: { row: 3, column: 1 },
  });
});

test("the caller's own error comes back as it was", async () => {
  const reason = Object.freeze(Object.assign(new Error('Timed out'), { code: 'ETIMEDOUT' }));
  await expect(readSheet(fixture('ledger.xlsx'), { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
});

test("a program's notes name options, and no flags", async () => {
  const notes = await notesOf(readFileSync(fixture('sales-semicolon.csv')));
  expect(notes).toMatch(/options\.delimiter overrides this[^]*options\.columns chooses others/);
  expect(notes).not.toMatch(/--[a-z]/);
});

describe('a password', () => {
  /** The record that starts the encryption of an .xls workbook, by XOR, with a key and its check. */
  const FILE_PASS = Buffer.from('2f000600000012345678', 'hex');

  /** Puts that record after the first, as Excel does. */
  function withFilePass(records) {
    const firstEnd = 4 + records.readUInt16LE(2);
    return Buffer.concat([records.subarray(0, firstEnd), FILE_PASS, records.subarray(firstEnd)]);
  }

  function inStream(name, bookType) {
    const file = CFB.read(inFormat(bookType, [['Amount'], [5]]), { type: 'buffer' });
    CFB.utils.cfb_add(file, name, withFilePass(Buffer.from(CFB.find(file, name).content)));
    return Buffer.from(CFB.write(file, { type: 'buffer' }));
  }

  test.each([
    ['.xls', () => inStream('/Workbook', 'biff8')],
    [
      '.ods of LibreOffice 25.2',
      () => zipSync({ mimetype: new Uint8Array(), 'encrypted-package': new Uint8Array(64) }),
    ],
    ['Excel 95', () => inStream('/Book', 'biff5')],
    [
      '.ods',
      () =>
        edited(readFileSync(fixture('ledger.ods')), {
          'META-INF/manifest.xml': (xml) =>
            xml.replace('</manifest:manifest>', '<manifest:encryption-data/>$&'),
        }),
    ],
  ])('is named: %s', async (_, content) => {
    await expect(readSheet(content())).rejects.toMatchObject({
      code: 'unsupported-file',
      message: expect.stringContaining('has a password'),
    });
  });

  test('is not blamed for a workbook that is cut short', async () => {
    const cut = inFormat('biff8', [['Amount'], [5]]).subarray(0, 600);
    await expect(readSheet(cut)).rejects.toMatchObject({ code: 'damaged-file' });
  });
});

test('a dollar sign under a heading makes its column foreign', async () => {
  await expect(convert('Party,Amount\n,$\nA,125000\nB,500\n', 'out.csv')).rejects.toThrow(/not rupees/);
});
