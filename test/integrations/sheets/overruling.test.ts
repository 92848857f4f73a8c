import { readFileSync } from 'node:fs';
import { inspectSheet, readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { fixture, folderWith } from '../../support/files.js';
import { runInr } from '../../support/run-command.js';
import { csv, notesOf, read, rowsOf } from '../../support/sheets.js';
import { workbookOf } from '../../support/workbooks.js';

const stating = (...tables) => ({ layout: { version: 1, sheets: [{ tables }] } });
const EGGS = csv('Eggs', 'Shop,Qty,Rate,Total', 'A,120,6.5,780', 'B,300,6,1800', 'Total,420,,2580');

describe('what a layout states is used, and the rest is guessed', () => {
  test.each([
    [
      'an odd amount',
      [{ name: 'Qty', role: 'amount', unit: 'thousand' }],
      { Qty: [120000, 300000], Rate: [6.5, 6], Total: [780, 1800] },
    ],
    ['no amount', [{ name: 'rate', role: 'other' }], { Total: [780, 1800] }],
    ['a unit, by letter', [{ letter: 'D', unit: 'million' }], { Rate: [6.5, 6], Total: [78e7, 18e8] }],
    [
      'a name that has moved from its letter',
      [{ name: 'Rate', letter: 'D', role: 'other' }],
      { Total: [780, 1800] },
    ],
  ])('a column: %s', async (_, columns, amounts) => {
    expect(await read(EGGS, stating({ columns }))).toEqual(amounts);
  });

  test.each([
    [[{ from: 5, to: 5 }], [3, 4, 5]],
    [[{ from: 3, to: 3, role: 'total' }], [4]],
    [[{ from: 4, role: 'other' }], [3]],
    [
      [
        { from: 3, role: 'other' },
        { from: 4, to: 4, role: 'entry' },
      ],
      [4],
    ],
  ])('the rows %j leave the records %j', async (rows, records) => {
    expect(await rowsOf(EGGS, stating({ rows }))).toEqual(records);
  });

  test("a row's unit, and a row that its label had removed", async () => {
    const rows = [
      { from: 3, to: 3 },
      { from: 4, to: 4, unit: 'rupee' },
    ];
    const file = csv('Head,Amount (lakhs)', 'Rent,2', 'No. of forms,3', 'Tea,4');
    expect(await read(file, stating({ rows }))).toEqual({ 'Amount (lakhs)': [2e5, 3e5, 4] });
  });

  test('a header row, and entries that looked like another header', async () => {
    const file = csv('Name,Fee', 'A,50', '', 'Party,Amount', 'B,60', 'C,70');
    expect(await read(file, stating({ header: 4 }))).toEqual({ Amount: [60, 70] });
    expect(await rowsOf(file, stating({ header: 1, rows: [{ from: 2 }] }))).toEqual([2, 4, 5, 6]);
  });

  test('tables side by side', async () => {
    const file = csv('Debts,Owed,Goods,Worth', 'Loan,50,Stock,30', 'Bank,25,Cash,10', 'All,75,Van,35');
    const left = {
      columns: [{ letter: 'A' }, { letter: 'B', role: 'amount' }],
      rows: [{ from: 4, role: 'total' }],
    };
    const right = { columns: [{ letter: 'C' }, { letter: 'D', role: 'amount' }], rows: [{ from: 2 }] };
    expect(await read(file, stating(left, right))).toEqual({ Owed: [50, 25], Worth: [30, 10, 35] });
  });
});

test('the other options win over a layout', async () => {
  const { layout } = stating({ columns: [{ name: 'Qty', role: 'amount', unit: 'thousand' }] });
  expect(await read(EGGS, { layout, columns: ['Total'], unit: 'lakh' })).toEqual({ Total: [78e6, 18e7] });
});

test('header: 0 makes the first row an entry', async () => {
  expect(await read(csv('Rent,2000', 'Salary,15000'), { header: 0 })).toEqual({ 'Column B': [2000, 15000] });
});

test('a run warns where the file states another unit than the layout', async () => {
  const options = stating({ columns: [{ name: 'Amount', unit: 'rupee' }] });
  expect(await notesOf(csv('(Rs. in lakhs)', 'Head,Amount', 'A,5'), options)).toMatch(
    /Warning: .*although.*in lakhs/,
  );
});

test('a saved layout of version 1 opens, and finds its table on a sheet of another name', async () => {
  const layout = JSON.parse(readFileSync(fixture('layout-version-1.json'), 'utf8'));
  const rows = [
    ['May'],
    ['Date', 'Spent', 'Kind', 'Cess'],
    ['01/05/2026', 2, 'Dr', 4.25, 7],
    ['02/05/2026', 3, 'Cr', 1.75, 8],
  ];
  const book = await workbookOf([['Amount'], [5]], ({ workbook }) =>
    workbook.addWorksheet('May').addRows(rows),
  );
  expect(await read(book, { layout })).toEqual({
    Spent: [2000, -3000],
    Cess: [4.25, 1.75],
    'Column E': [7, 8],
  });
});

test('a stated column leaves a row its own unit, and a stated entry has all of its amounts', async () => {
  const columns = [{ name: 'Rate', unit: 'rupee' }];
  const file = csv('Item,Qty,Rate', 'Tender (Rs lakh),1,450', 'GST,,18');
  expect(await read(file, stating({ columns, rows: [{ from: 3 }] }))).toEqual({ Rate: [45e6, 18] });
});

test("one month's layout serves the next month's sheet beside it", async () => {
  const layout = { sheets: [{ name: 'Data', tables: [{ columns: [{ name: 'Amount', unit: 'lakh' }] }] }] };
  const book = await workbookOf([['Amount'], [5]], ({ workbook }) =>
    workbook.addWorksheet('May').addRows([['Amount'], [7]]),
  );
  expect(await read(book, { layout, sheet: 'May' })).toEqual({ Amount: [7e5] });
  expect(await read(book, { layout, allSheets: true })).toEqual({ Amount: [5e5, 7e5] });
});

test('a layout of tables side by side serves a file in which their rows agree', async () => {
  const side = (name, unit) => ({ columns: [{ name }, { name: 'Amount', unit }] });
  const file = csv('Receipts,Amount,,Payments,Amount', 'Fees,40,,Rent,12', 'Gifts,10,,Wages,25');
  expect(await read(file, stating(side('Receipts', 'rupee'), side('Payments', 'thousand')))).toEqual({
    Amount: [40, 10],
    'Amount E': [12000, 25000],
  });
});

test('a layout of several sheets reads each', async () => {
  const book = await workbookOf([['Amount'], [5]], ({ workbook }) =>
    workbook.addWorksheet('May').addRows([['Fee'], [6]]),
  );
  const { layout } = await inspectSheet(book, { allSheets: true });
  expect((await readSheet(book, { layout })).map(({ sheet }) => sheet)).toEqual(['Data', 'May']);
});

test.each([
  [[], /layout must be an object/],
  [{ version: 2, sheets: [] }, /layout\.version must be 1/],
  [{ version: 1 }, /layout\.sheets is missing/],
  [{ sheets: [null] }, /layout\.sheets\[0\] must be an object/],
  [stating({ colums: [] }).layout, /tables\[0\]\.colums .*did you mean columns/],
  [
    stating({ columns: [{ name: 'Qty', role: 'ammount' }] }).layout,
    /columns\[0\]\.role .*did you mean "amount"/,
  ],
  [stating({ columns: [{ name: 'Qty', unit: 'lakhs' }] }).layout, /columns\[0\]\.unit .*did you mean "lakh"/],
  [stating({ columns: [{ role: 'amount' }] }).layout, /needs a name or a letter/],
  [stating({ rows: [{ from: 5, to: 4 }] }).layout, /rows\[0\]\.to must not be less/],
  [stating({ header: 2, rows: [{ from: 2 }] }).layout, /below the header/],
  [stating({ header: 9 }).layout, /Row 9/],
  [stating({ header: 2 }, { header: 0 }).layout, /more tables/],
  [
    stating({ columns: [{ name: 'Qty' }, { name: 'Totl' }, { name: 'Zone' }] }).layout,
    /lacks: "Totl" \(did you mean "Total"\?\), "Zone"\./,
  ],
])('the layout %j is refused', async (layout, message) => {
  await expect(readSheet(EGGS, { layout })).rejects.toThrow(message);
});

describe('the command', () => {
  const inFolder = (files) => {
    const path = folderWith(files);
    return { path, run: (line) => runInr(line.split(' '), { cwd: path() }) };
  };

  test("saves a layout without row numbers, which serves next month's file and its letters", async () => {
    const may = csv(
      'Eggs',
      'for May',
      'Total,Shop,Qty,Rate',
      '70,C,10,7',
      '66,D,11,6',
      '45,E,9,5',
      '181,,30,',
    );
    const { path, run } = inFolder({
      'april.csv': EGGS,
      'may.csv': may,
      'letter.txt': '{{Shop}} {{inr Total}}',
    });
    await run('inspect april.csv --column Total --unit thousand -o layout.json');
    expect(readFileSync(path('layout.json'), 'utf8')).not.toMatch(/header|rows|letter/);
    expect((await run('render letter.txt may.csv --layout layout.json')).stdout).toBe(
      'C ₹70,000.00\nD ₹66,000.00\nE ₹45,000.00\n',
    );
  });

  test('prints what inspectSheet gives', async () => {
    const { stdout } = await inFolder({ 'a.csv': EGGS }).run('inspect a.csv --json');
    expect(JSON.parse(stdout)).toEqual(await inspectSheet(EGGS));
  });

  test.each([
    ['inspect good.csv --strict', 0, /^$/],
    ['inspect bad.csv --strict', 1, /1 break/],
    ['sheet bad.csv', 0, /Warning: A total does not add up at row 4/],
    ['sheet bad.csv --strict', 1, /row 4/],
    ['inspect good.csv -o good.csv', 2, /must end in \.json/],
    ['sheet good.csv --layout good.csv', 1, /good\.csv is not JSON/],
    ['sheet good.csv --unit lac', 2, /--unit must be one of/],
  ])('%s', async (line, status, message) => {
    const { run } = inFolder({
      'good.csv': EGGS,
      'bad.csv': csv('Item,Amount', 'A,1200', 'B,350', 'Total,1650'),
    });
    expect(await run(line)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});
