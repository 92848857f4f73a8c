import { readdirSync, readFileSync } from 'node:fs';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { format } from 'numfmt';
import { describe, expect, test } from 'vitest';
import { fixture, folderWith } from '../../support/files.js';
import { convert } from '../../support/sheets.js';
import { bareWorkbook, firstSheet, partsOf, workbookOf } from '../../support/workbooks.js';

const toCsv = async (content, options = {}) =>
  readFileSync(await convert(content, 'out.csv', options), 'utf8');
const shown = ({ numFmt, value }) => format(numFmt ?? 'General', value?.result ?? value);

describe('CSV', () => {
  test("has a byte-order mark and the input's delimiter, and passes other rows through", async () => {
    expect(await toCsv('Report\n\nItem;Amount\n000123;1.500,5\nB;NA\n')).toBe(
      '\ufeffReport;;\r\n\r\nItem;Amount;Amount (figures)\r\n000123;1.500,5;₹1,500.50\r\nB;NA;\r\n',
    );
  });

  test('adds each kind of column, stating the true amount', async () => {
    const add = ['number', 'figures', 'compact', 'lakh', 'crore', 'words', 'cheque'];
    const [, row] = (await toCsv('Item\tAmount (lakhs)\nA\t150\n', { add })).split('\r\n');
    expect(row.split('\t').slice(2)).toEqual([
      ...['15000000', '₹1,50,00,000.00', '₹1.5Cr', '₹150L', '₹1.5Cr'],
      ...['One Crore Fifty Lakh Rupees', 'Rupees One Crore Fifty Lakh Only'],
    ]);
  });

  test.each([
    ['=1+1', "'=1+1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['-2+3', "'-2+3"],
    ['+cmd', "'+cmd"],
    ['-', '-'],
    ['+91-00000-00001', "'+91-00000-00001"],
    ['+910000000001', "'+910000000001"],
    ['+2.5%', '+2.5%'],
    ['-₹5', '-₹5'],
  ])('writes the text %s as %s', async (text, written) => {
    expect(await toCsv(`Name,Amount\n${text},-5\n`, { columns: ['Amount'] })).toContain(
      `\n${written},-5,-₹5.00\r`,
    );
  });

  test('from XLSX keeps dates, padded codes and the places of rows', async () => {
    const rows = [['Date', 'Code', 'Amount'], [], [new Date(Date.UTC(2026, 3, 5)), 123, 5]];
    const workbook = await workbookOf(rows, (sheet) => (sheet.getCell('B3').numFmt = '000000'));
    expect((await toCsv(workbook)).split('\r\n').slice(1)).toEqual(['', '2026-04-05,000123,5,₹5.00', '']);
  });
});

describe('XLSX from CSV', () => {
  test('amounts become numbers in lakh grouping, and text stays text', async () => {
    const sheet = await firstSheet(
      await convert(readFileSync(fixture('sales.csv')), 'out.xlsx', { add: ['words'] }),
    );
    expect(sheet.getRow(4).values.slice(1)).toEqual([
      ...['000103', '04/04/2026', '=1+1', '+91 00000 00003', '8471', 1, -4500.25],
      'Minus Four Thousand Five Hundred Rupees and Twenty-Five Paise',
    ]);
    expect(['G2', 'G3', 'G4', 'G6'].map((cell) => shown(sheet.getCell(cell)))).toEqual([
      '₹1,25,000.00',
      '₹12,34,567.50',
      '-₹4,500.25',
      '-',
    ]);
    expect(sheet.getColumn('G').width).toBeGreaterThan('₹12,34,567.50'.length);
  });

  test('signs that XML forbids, and digits that a cell cannot hold, survive', async () => {
    const path = await convert('Name,Amount\n<a>&\x01_x0041_,1234567890123456.78\n', 'out.xlsx');
    expect((await readSheet(path))[0].fields).toEqual({
      Name: '<a>&\x01_x0041_',
      Amount: '1234567890123456.78',
    });
  });

  test('an option that a format code cannot express is refused', async () => {
    await expect(convert('Amount\n5\n', 'out.xlsx', { format: { roundingMode: 'floor' } })).rejects.toThrow(
      /roundingMode/,
    );
  });
});

describe('XLSX patched in place', () => {
  test('the chart, image, comment, validation and second sheet survive', async () => {
    const before = partsOf(fixture('report.xlsx'));
    const after = partsOf(
      await convert(readFileSync(fixture('report.xlsx')), 'out.xlsx', { add: ['words'] }),
    );
    expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());
    expect(Object.keys(before).join()).toMatch(/(?=.*chart)(?=.*media)(?=.*comment)(?=.*sheet2)/);
    const changed = Object.keys(before).filter((name) => before[name] !== after[name]);
    expect(changed.filter((name) => name !== 'xl/workbook.xml').sort()).toEqual([
      'xl/styles.xml',
      'xl/worksheets/sheet1.xml',
    ]);
    const kept = /<dataValidations.*<\/dataValidations>|<(legacyD|d)rawing[^>]*>/g;
    const [old, patched] = [before, after].map((parts) => parts['xl/worksheets/sheet1.xml'].match(kept));
    expect(old).toHaveLength(3);
    expect(patched).toEqual(old);
  });

  test('a picture that is stored without compression keeps its bytes', async () => {
    const picture = (path) => Object.entries(partsOf(path)).filter(([name]) => name.includes('media'));
    const before = picture(fixture('stored-logo.xlsx'));
    expect(before).toHaveLength(1);
    expect(picture(await convert(readFileSync(fixture('stored-logo.xlsx')), 'out.xlsx'))).toEqual(before);
  });

  test('a cell keeps its style and its formula, and text becomes a number', async () => {
    const rows = [['Amount'], [150000], ['Rs. 5/-'], [{ formula: 'SUM(A2:A3)', result: 150000 }]];
    const path = await convert(
      await workbookOf(rows, (sheet) => (sheet.getCell('A2').font = { bold: true })),
      'out.xlsx',
    );
    const sheet = await firstSheet(path);
    expect([
      sheet.getCell('A2').font.bold,
      shown(sheet.getCell('A2')),
      sheet.getCell('A3').value,
      sheet.getCell('A4').formula,
    ]).toEqual([true, '₹1,50,000.00', 5, 'SUM(A2:A3)']);
    expect(partsOf(path)['xl/workbook.xml']).toContain('fullCalcOnLoad="1"');
  });

  test.each([
    ['Rs. 5/-', true],
    [5, false],
  ])('a total over %j is reported as out of date: %s', async (cell, isStale) => {
    const notes = [];
    const rows = [['Amount'], [150000], [cell], [{ formula: 'SUM(A2:A3)', result: 150000 }]];
    await convert(await workbookOf(rows), 'out.xlsx', { onNote: (note) => notes.push(note) });
    expect(notes.some((note) => note.includes('Recalculate'))).toBe(isStale);
  });

  test('a format that shows thousands stays', async () => {
    const book = await workbookOf([['Amount'], [150000]], (sheet) => (sheet.getCell('A2').numFmt = '#,##0,'));
    expect(shown((await firstSheet(await convert(book, 'out.xlsx'))).getCell('A2'))).toBe('150');
  });

  test('a workbook without macros is not named .xlsm', async () => {
    await expect(convert('Amount\n5\n', 'out.xlsm')).rejects.toThrow(/must end in .xlsx/);
  });

  test("Tally's numbers stay positive, and keep their Dr and Cr", async () => {
    const path = await convert(readFileSync(fixture('ledger.xlsx')), 'out.xlsx');
    const cells = [];
    (await firstSheet(path)).eachRow((row) =>
      row.eachCell((cell) => typeof cell.value === 'number' && cells.push([cell.value, shown(cell)])),
    );
    expect(cells).toEqual([
      [125000, '₹1,25,000.00 Dr'],
      [4500000.5, '₹45,00,000.50 Cr'],
      [999, '₹999.00 Dr'],
    ]);
  });

  test('a workbook with a prefix, no references and no styles comes back readable', async () => {
    const rows =
      '<row spans="1:1"><c t="inlineStr"><is><t>Amount</t></is></c></row><row><c><v>150000</v></c></row>';
    const path = await convert(
      bareWorkbook(`<sheetData>${rows}</sheetData><pageMargins/>`, { prefix: 'x' }),
      'out.xlsx',
      { add: ['compact'] },
    );
    expect((await readSheet(path))[0].fields).toEqual({ Amount: '150000', 'Amount (compact)': '₹1.5L' });
    expect(partsOf(path)['xl/worksheets/sheet1.xml']).toMatch(
      /<x:cols>.*<x:sheetData>.*<x:conditionalFormatting.*<x:pageMargins/,
    );
  });

  test.each(['ledger.xlsx', 'bank-statement.csv', 'grants-in-lakhs.csv'])(
    'a second run on %s reads the same amounts',
    async (name) => {
      const amountsOf = async (path) => (await readSheet(path)).map(({ amounts }) => amounts);
      const once = await convert(readFileSync(fixture(name)), 'out.xlsx', { add: ['figures'] });
      expect(await amountsOf(await convert(readFileSync(once), 'out.xlsx'))).toEqual(
        await amountsOf(fixture(name)),
      );
    },
  );
});

describe.each(['out.csv', 'out.xlsx'])('%s is written whole or not at all', (name) => {
  const rows = `Item,Amount\n${'A,5\n'.repeat(30_000)}`;

  async function expectUntouched(input, options, cause) {
    const path = folderWith({ 'in.csv': input, [name]: 'earlier' });
    await expect(formatSheet(path('in.csv'), path(name), options(path))).rejects.toThrow(cause);
    expect(readdirSync(path()).map((file) => readFileSync(path(file), 'utf8'))).toEqual([input, 'earlier']);
  }

  test('at a bad cell near the end', () => expectUntouched(`${rows}B,1.2.3\n`, () => ({}), /B30002/));

  test('at an interruption while writing', () => {
    const controller = new AbortController();
    const isWriting = (path) => readdirSync(path()).some((file) => file.endsWith('.tmp'));
    return expectUntouched(
      rows,
      (path) => ({ signal: controller.signal, onProgress: () => isWriting(path) && controller.abort() }),
      /aborted/,
    );
  });
});

test('the input is replaced when the output names it', async () => {
  const path = folderWith({ 'a.csv': 'Amount\n5\n' })('a.csv');
  await formatSheet(path, path);
  expect(readFileSync(path, 'utf8')).toContain('5,₹5.00');
});

test.each([{}, { restate: 'thousand' }])(
  'debits with and without Dr read back with their sign, under %j',
  async (options) => {
    const input = 'Party,Debit,Credit\nA,"26,100.00 Dr",\nB,88900,\nC,,30700\n';
    const records = await readSheet(await convert(input, 'out.xlsx', options));
    expect(records.map(({ amounts }) => Object.values(amounts)[0])).toEqual(['26100', '88900', null]);
  },
);
