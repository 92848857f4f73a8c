import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseDecimal } from 'inr-format';
import { readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { classify } from '../../../integrations/sheets/read/cells/classify.js';
import { makeCell } from '../../../integrations/sheets/read/cells/sheet.js';
import { outcomeOf } from '../../support/errors.js';
import { fixture, folderWith } from '../../support/files.js';
import { columnsOf, read } from '../../support/sheets.js';
import { bareWorkbook, withPassword, workbookOf } from '../../support/workbooks.js';

const SALES = { Amount: [125000, 1234567.5, -4500.25, 250000, 999] };

test.each([
  ['sales.csv', {}, SALES],
  ['sales-utf16.tsv', {}, SALES],
  ['sales-semicolon.csv', {}, SALES],
  [
    'bank-statement.csv',
    {},
    {
      'Withdrawal Amt.': [0, 1499.5, 125000],
      'Deposit Amt.': [250000, 0, 0],
      Balance: [100000, 98500.5, -26499.5],
    },
  ],
  ['bank-statement.csv', { columns: ['f'], ledger: 'debit' }, { Balance: [-100000, -98500.5, 26499.5] }],
  ['grants-in-lakhs.csv', {}, { Sanctioned: [125050000, 9825000], Released: [110000000] }],
  ['grants-in-lakhs.csv', { columns: ['released'], unit: 'rupee' }, { Released: [1100] }],
  ['card-statement.csv', { ledger: 'debit' }, { Amount: [2000, -50.9, 415.75] }],
  ['card-statement.csv', { ledger: 'none' }, { Amount: [2000, 509000000, 415.75] }],
  ['typo.csv', { skipUnreadable: true }, { Amount: [8000, 950] }],
  ['ledger.xlsx', {}, { 'Closing Balance': [-125000, 4500000.5, -999] }],
])('%s with %j', async (name, options, columns) => {
  expect(await columnsOf(fixture(name), options)).toEqual(columns);
});

describe('a file as people save it equals the clean one', () => {
  const clean = readFileSync(fixture('sales.csv'), 'utf8').replace('\ufeff', '').replaceAll('\r', '');
  const delimited = (delimiter) =>
    clean.replace(/"[^"]*"|,/g, (piece) => (piece === ',' ? delimiter : piece));

  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16 without a mark', Buffer.from(clean, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    [
      'Windows-1252, with ? for ₹',
      Buffer.from(clean.replace(/[^\n -~]/g, '?').replace('Demo', 'Démo'), 'latin1'),
    ],
    ['a garbled ₹', clean.replace('₹', 'â‚¹')],
    ['CR line ends', clean.replaceAll('\n', '\r')],
    ['mixed line ends, and no last one', clean.replace('\n', '\r\n').trimEnd()],
    ['tabs', delimited('\t')],
    ['pipes', delimited('|')],
    ['a sep= line', `sep=;\n${delimited(';')}`],
    [
      'titles, blank rows and a footer',
      `Sales register\nFrom 01/04/2026\n\n${clean.replaceAll('\n', '\n\n')}Page 1 of 1\n`,
    ],
    ['padded cells', clean.replace(/,(?=[₹2-])(?!34|500|25)/g, ',  ').replace('Amount', ' Amount ')],
  ])('%s', async (_, content) => {
    expect(await read(content)).toEqual(SALES);
  });
});

test.each([
  [
    'codes that look like amounts',
    'Account No,Cheque No,Mobile,PIN,HSN,Qty,GST %,Value Date,Paid\n1234,55,9000000000,411001,8471,2,18,20260401,5\n',
    { Paid: [5] },
  ],
  [
    'a two-row header',
    'GSTIN,Tax Amount,,\n,Integrated Tax(₹),Central Tax(₹),Cess(₹)\n27AAAAA0000A1Z0,0,90.5,1\n',
    { 'Integrated Tax(₹)': [0], 'Central Tax(₹)': [90.5], 'Cess(₹)': [1] },
  ],
  ['no header but the content', 'Who,What\nA,"₹1,000"\nB,₹5\n', { What: [1000, 5] }],
  [
    'a unit in the header',
    'Item,Sales (₹ crore),Fee (paise)\nA,1.15,250\n',
    { 'Sales (₹ crore)': [11500000], 'Fee (paise)': [2.5] },
  ],
  [
    'a cell with its own unit',
    'Item,Amount in lakhs\nA,2\nB,2.5 crore\n',
    { 'Amount in lakhs': [200000, 25000000] },
  ],
  ['Cr beside other units', 'Item,Price\nA,1.2 Cr\nB,85 L\n', { Price: [12000000, 8500000] }],
  [
    'a Dr on the last of many rows',
    `Item,Balance\n${'A,1 Cr\n'.repeat(1500)}B,2 Dr\n`,
    { Balance: [...Array(1500).fill(1), -2] },
  ],
  [
    'a unit above the last column',
    ',,(Rs. in lakhs)\nHead,Budget,Spent\nA,1.50,2\n',
    { Budget: [150000], Spent: [200000] },
  ],
  [
    'a unit beside a title',
    'Annexure A,,"(All amounts in ₹ lakhs, unless stated)"\nHead,Budget,Balance\nA,1,2\n',
    { Budget: [100000], Balance: [200000] },
  ],
  [
    'Cr beside Dr in headers',
    'Date,Dr. Amount Rs.,Amount Rs. Cr.\n1-Apr,1,2\n',
    { 'Dr. Amount Rs.': [1], 'Amount Rs. Cr.': [2] },
  ],
  ['a footer in words', 'Item,Amount\nA,5\nAmounts in words: Five Lakh Rupees Only\n', { Amount: [5] }],
  [
    'a payroll',
    'Name,Days Paid,Pay Level,Basic,HRA,वेतन\nA,30,7,25000,9000,5\n',
    { Basic: [25000], HRA: [9000], वेतन: [5] },
  ],
  [
    'other numbers under words of money',
    'Credit Card,Tax Invoice,Qty Received,Total Items,Reverse Charge,Amount (USD),Credit Note\n4111111111111111,2026001,25,4,No,120.00,"1,500.00"\n',
    { 'Credit Note': [1500] },
  ],
  ['two full header rows', 'Details,Values\nParty,Closing Balance\nA,5\n', { 'Closing Balance': [5] }],
  ['a first row with no amount', 'Party,Amount,Remarks,\nOpening,nil,,see note\nA,5,,\n', { Amount: [5] }],
  [
    'years above repeated headers',
    'Head,Actual 2025,,Budget 2026,\n,Revenue,Total,Revenue,Total\nA,1,2,3,4\n',
    {
      'Actual 2025 Revenue': [1],
      'Actual 2025 Total': [2],
      'Budget 2026 Revenue': [3],
      'Budget 2026 Total': [4],
    },
  ],
  ['a header named __proto__', '__proto__,Amount\nA,5\n', { Amount: [5] }],
])('reads %s', async (_, content, columns) => {
  expect(await read(content)).toEqual(columns);
});

test.each([
  ...[
    '(राशि करोड़ रुपये में)',
    'राशि करोड़ रु. में',
    'Unit: Crore',
    'Amount: Crores',
    '(` crore)',
    '(? crore)',
    'Crores of rupees',
  ].map((title) => [title, 'Amount', 1e7]),
  ...[
    'Sanctioned limit: Five Lakh Rupees',
    'Rounded to nearest hundred rupees',
    'Shop in Thousand Lights',
    'Loans above Rs 5 lakh',
  ].map((title) => [title, 'Amount', 1]),
  ...['Profit (₹ L)', 'Amt Lacs FY25', 'amountInLakhs'].map((header) => ['Report', header, 1e5]),
  ['Report', 'Premium per lakh', 1],
])('under the title %j, 1 in the column %j is %d', async (title, header, amount) => {
  expect(await read(`${title}\nHead,${header}\nA,1\n`)).toEqual({ [header]: [amount] });
});

test('a given unit applies to every column of plain figures', async () => {
  expect(await read('Name,North,Total\nA,250,300\n', { unit: 'paise' })).toEqual({
    North: [2.5],
    Total: [3],
  });
});

test('the Cr of a two-row header can be named', async () => {
  expect(await read('Name,Balance,\n,Dr,Cr\nA,1,2\n', { columns: ['Cr'] })).toEqual({ 'Balance Cr': [2] });
});

test.each([
  ...[
    ',Total Amount,300',
    ',,300',
    ',कुल,300',
    ',Total (Rs.),300',
    'Total for April,,300',
    'Invoice,Party,Amount',
  ].map((row) => [row, [100, 200]]),
  ['\nSTATEMENT SUMMARY :-,,\nOpening,,Closing\n0,,300', [100, 200]],
  ['3,C,300', [100, 200, 300]],
  [',Total Gas Ltd,50', [100, 200, 50]],
])('after two rows, %j leaves the records %j', async (row, amounts) => {
  const records = await readSheet(
    folderWith({ input: `Invoice,Party,Amount\n1,A,100\n2,B,200\n${row}\n` })('input'),
  );
  expect(records.map((record) => Number(record.amounts.Amount))).toEqual(amounts);
});

test('says which side a figure without one is given', async () => {
  const notes = [];
  await read('Party,Amount\nA,5 Dr\nB,3\n', { onNote: (note) => notes.push(note) });
  expect(notes.join()).toContain('such as "3", count as credits');
});

test('reports each guess', async () => {
  const notes = [];
  for (const name of ['sales-semicolon.csv', 'bank-statement.csv', 'grants-in-lakhs.csv'])
    await readSheet(fixture(name), { onNote: (note) => notes.push(note) });
  for (const guess of [
    'WINDOWS-1252',
    'semicolons',
    'decimal separator',
    '"Amount" (G)',
    'is a ledger',
    'count in lakhs',
  ])
    expect(notes.join('\n')).toContain(guess);
});

test('gives the text of each row by header, without totals', async () => {
  const path = folderWith({ 'a.csv': 'Invoice,Amount\n000123, ₹5 \nTotal,5\n' })('a.csv');
  expect(await readSheet(path)).toEqual([
    {
      row: 2,
      fields: { Invoice: '000123', Amount: '₹5' },
      shown: { Invoice: '000123', Amount: '₹5' },
      amounts: { Amount: '5' },
    },
  ]);
});

describe('XLSX', () => {
  test('rich text, inline text, a namespace prefix and cells without a reference', async () => {
    const rows =
      '<row><c t="inlineStr"><is><t>Item</t></is></c><c t="s"><v>0</v></c></row><row><c/><c><v>1.5E3</v></c></row>';
    const strings = '<si><r><t>Am</t></r><r><t>ount</t></r><rPh><t>x</t></rPh></si>';
    expect(await read(bareWorkbook(`<sheetData>${rows}</sheetData>`, { strings, prefix: 'x' }))).toEqual({
      Amount: [1500],
    });
  });

  test.each([
    ['"Dr "0.00', -12.5],
    ['"₹"0.00" Mn"', 12500000],
    ['#,##0,', 12.5],
  ])('12.5 in the format %s is %d', async (code, amount) => {
    expect(
      await read(await workbookOf([['Amount'], [12.5]], (sheet) => (sheet.getCell('A2').numFmt = code))),
    ).toEqual({ Amount: [amount] });
  });

  test('a format that divides its figures makes the unit of a title uncertain', async () => {
    const book = await workbookOf(
      [['Amount (Rs. in lakhs)'], [12500000]],
      (sheet) => (sheet.getCell('A2').numFmt = '0\\.00,'),
    );
    await expect(read(book)).rejects.toThrow(/divides its figures.*options\.unit/);
  });

  test("a formula's result loses its binary noise, and dates and percentages are not amounts", async () => {
    const rows = [
      ['When', 'Share', 'Amount'],
      [new Date(0), 0.18, { formula: '1.1*1.15', result: 1.1 * 1.15 }],
    ];
    expect(await read(await workbookOf(rows, (sheet) => (sheet.getCell('B2').numFmt = '0.00%')))).toEqual({
      Amount: [1.265],
    });
  });
});

describe('refusals', () => {
  const workbook = readFileSync(fixture('report.xlsx'));
  function claimingTwoGiB() {
    const zip = Buffer.from(workbook);
    zip.writeUInt32LE(2 ** 31, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  }
  const oneRow = '<sheetData><row><c><v>12345</v></c></row></sheetData>';
  const altered = Buffer.from(
    bareWorkbook(oneRow, { level: 0 }).toString('latin1').replace('12345', '92345'),
    'latin1',
  );

  test.each([
    ['a typo', readFileSync(fixture('typo.csv')), 'unreadable', /B3.*12\.500\.00.*options\.skipUnreadable/],
    ['Cr alone', readFileSync(fixture('card-statement.csv')), 'ambiguous', /options\.ledger/],
    ['1,234 between semicolons', 'Item;Amount\nA;1,234\n', 'ambiguous', /options\.decimalSeparator/],
    ['(Cr) in a header', 'Item,Amount (Cr)\nA,5\n', 'ambiguous', /options\.unit/],
    ['an amount split by its commas', 'Item,Amount\nDesk,8,000.00\n', 'ambiguous', /quotation marks/],
    ['Cr after a header', 'Item,Sales Cr.\nA,5\n', 'ambiguous', /options\.unit/],
    [
      'a price in rupees under a unit',
      '(Rs. in crore)\nHead,Cost per unit (Rs.)\nx,1\n',
      'ambiguous',
      /different units/,
    ],
    [
      'an amount split into an empty column',
      'Item,Amount,Remarks\nDesk,8,000.00\n',
      'ambiguous',
      /quotation marks/,
    ],
    [
      'a narration split by its comma',
      'Text,Debit,Credit,Branch\nA,1,,x\nNEFT, MUMBAI,500.00,,x\n',
      'ambiguous',
      /MUMBAI/,
    ],
    ['dollars', 'Item,Amount\nA,$5\n', 'unreadable', /B2/],
    ['an unclosed quotation mark', 'Item,Amount\nA,"5\nB,6\n', 'damaged-file', /Row 2/],
    ['a record over 1 MiB', `Item,Amount\n${'x'.repeat(2 ** 20 + 1)},5\n`, 'too-large', /1 MiB/],
    ['a line of commas over 1 MiB', ','.repeat(2 ** 21), 'too-large', /1 MiB/],
    ['an empty file', '', 'no-column', /empty/],
    [
      'an .xls workbook cut short',
      readFileSync(fixture('savings.xls')).subarray(0, 600),
      'damaged-file',
      /damaged/,
    ],
    ['a workbook with a password', withPassword(), 'unsupported-file', /password/],
    ['a web page without a table', '<html><table></table></html>', 'no-column', /empty/],
    ['a picture', Buffer.from('89504e470d0a1a0a', 'hex'), 'unsupported-file', /picture/],
    ['a row with more cells than a sheet', `Amount\n${'1,'.repeat(20_000)}\n`, 'too-large', /16384/],
    ['a workbook cut short', workbook.subarray(0, 3000), 'damaged-file', /cut short/],
    ['a workbook with a changed byte', altered, 'damaged-file', /checksum/],
    ['broken XML', bareWorkbook('<sheetData><row></sheetData>'), 'damaged-file', /not XML/],
    ['a workbook that unpacks to 2 GiB', claimingTwoGiB(), 'too-large', /1 GiB/],
  ])('%s', async (_, content, code, message) => {
    await expect(read(content)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test.each([
    [{ columns: ['Amuont'] }, 'no-column', /"Amount"/],
    [{ sheet: 'Other' }, 'no-sheet', /"Sales"/],
    [{ unit: 'lac' }, 'invalid-option', /lakh/],
    [{ colums: [] }, 'unknown-option', /columns/],
  ])('%j lists what there is', async (options, code, message) => {
    await expect(readSheet(fixture('report.xlsx'), options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});

test("a cell's usual figure has the value that the grammar gives it", () => {
  const figures = fc.oneof(
    fc.stringMatching(/^-?[0-9,.]{1,12}$/),
    fc.stringMatching(/^-?0\.[005]{0,3}$/),
    fc.stringMatching(/^-?\d{1,2}(,\d\d){0,3},\d{3}(\.[015]{0,4})?$/),
  );
  fc.assert(
    fc.property(figures, (text) => {
      const read = outcomeOf(() => parseDecimal(text, { decimalSeparator: '.' }));
      const { kind, decimal } = classify(makeCell(0, text));
      if (kind !== 'date') expect(decimal).toBe(read.refused ? undefined : read);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['5 Crore Cr', 50000000],
  ['5 crore cr', 50000000],
  ['5 Crores CR', 50000000],
  ['5 Crore Dr', -50000000],
])('the side of %s is cut from its end, and not from its unit', async (text, amount) => {
  const file = Buffer.from(`Item,Amount\nLoan,${text}`);
  expect(await columnsOf(file, { ledger: 'credit' })).toEqual({ Amount: [amount] });
});
