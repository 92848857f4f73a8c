import { inspectSheet, readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { csv, notesOf, read, rowsOf } from '../../support/sheets.js';
import { workbookOf } from '../../support/workbooks.js';

const checksOf = async (content, kind) =>
  (await inspectSheet(content)).checks.filter((check) => check.kind === kind);

describe('a running balance', () => {
  const header = 'Date,Text,Out,In,Left';
  const entries = [
    '01/04/2026,Start,,,2000',
    '02/04/2026,Rent,250,,1750',
    '03/04/2026,Sales,,2500,4250',
    '04/04/2026,Wages,1100,,3150',
    '05/04/2026,Transfer,100,,3050',
    '06/04/2026,Power,42,,3008',
    '07/04/2026,Sales,,180,3188',
  ];
  const without = (text) => entries.filter((entry) => !entry.includes(text));

  test('shows the money columns, whatever their names', async () => {
    expect(Object.keys(await read(csv(header, ...entries)))).toEqual(['Out', 'In', 'Left']);
  });

  test.each([
    ['oldest first', entries, 6, []],
    ['newest first', entries.toReversed(), 6, []],
    ['with a balance left out', entries.map((entry) => entry.replace('4250', '')), 5, []],
    ['with a row lost', without('Transfer'), 4, [{ row: 6, expected: '3108', found: '3008' }]],
    [
      'newest first, with a row lost',
      without('Transfer').toReversed(),
      4,
      [{ row: 3, expected: '3108', found: '3008' }],
    ],
    [
      'with one balance mistyped',
      entries.map((entry) => entry.replace('3150', '3510')),
      4,
      [{ row: 5, expected: '3150', found: '3510' }],
    ],
  ])('%s', async (_, lines, holds, breaks) => {
    expect(await checksOf(csv(header, ...lines), 'balance')).toMatchObject([{ holds, breaks }]);
  });

  test('shows which column a Dr or Cr belongs to', async () => {
    const lines = ['01/04/2026,900,1900,CR', '02/04/2026,125,1775,DR', '03/04/2026,310,2085,CR'];
    expect(await read(csv('Date,Amount,Balance,Dr/Cr', ...lines), { ledger: 'credit' })).toEqual({
      Amount: [900, -125, 310],
      Balance: [1900, 1775, 2085],
    });
  });
});

describe('columns', () => {
  test.each([
    ['a product', ['Shop,Qty,Rate,Total', 'A,120,6.5,780', 'B,300,6,1800', 'C,90,7,630'], ['Rate', 'Total']],
    [
      'a sum',
      ['Name,Basic,TA,XA,Due', 'A,20000,1600,85,21685', 'B,31000,2480,90,33570'],
      ['Basic', 'TA', 'XA', 'Due'],
    ],
    [
      'a difference',
      ['Name,Salary,XT,Hand', 'A,20150,1625,18525', 'B,31400,2480,28920'],
      ['Salary', 'XT', 'Hand'],
    ],
    [
      'a total before its parts',
      ['Party,Amount,XA,XB', 'A,1185,1005,180', 'B,5319,4509,810'],
      ['Amount', 'XA', 'XB'],
    ],
    [
      'a sum of counts',
      ['Town,Male,Female,Total,Grant', 'A,1205,1310,2515,50', 'B,4100,3925,8025,70'],
      ['Grant'],
    ],
  ])('%s shows which are money', async (_, lines, names) => {
    expect(Object.keys(await read(csv(...lines)))).toEqual(names);
  });

  test('a product that holds nearly everywhere is kept, with its break', async () => {
    const lines = ['A,12,65,780', 'B,30,61,1830', 'C,9,75,657', 'D,4,212,848'];
    expect(await checksOf(csv('Item,Qty,Rate,Amount', ...lines), 'product')).toEqual([
      {
        kind: 'product',
        columns: ['Amount', 'Qty', 'Rate'],
        holds: 3,
        breaks: [{ row: 4, expected: '675', found: '657' }],
      },
    ]);
  });

  test('a difference is given the right way round', async () => {
    const lines = ['A,1105,1530,425', 'B,2010,2775,765', 'C,310,425,115'];
    expect(await notesOf(csv('Scrip,Buy Value,Sell Value,Profit', ...lines))).toContain(
      'Profit = Sell Value − Buy Value',
    );
  });

  test('a sum takes in a column that is seldom filled', async () => {
    const lines = Array.from(
      { length: 70 },
      (_, index) => `A,${1001 + index * 7},${index + 181},,${1182 + index * 8}`,
    );
    expect(
      await checksOf(csv('Party,Value,Tax,Cess,Total', ...lines, 'B,500,90,12,602'), 'sum'),
    ).toMatchObject([{ columns: ['Total', 'Value', 'Tax', 'Cess'], breaks: [] }]);
  });
});

describe('totals', () => {
  test.each([
    ['without a label', ['A,12500', 'B,860.50', ',13360.50'], [2, 3]],
    ['by another name', ['A,12500', 'B,860.50', 'C,4100.25', 'All India,17460.75'], [2, 3, 4]],
    ['under their parties', ['A,1000', 'B,2000', 'A Total,3000', 'C,900', 'C Total,900'], [2, 3, 5]],
    ['above their groups', ['X,700', 'A,300', 'B,400', 'Y,90', 'C,90', 'Grand Total,790'], [3, 4, 6]],
    ['above indented groups', ['X,700', '  A,300', '  B,400', 'Y,55'], [3, 4, 5]],
    [
      'below groups, looking like entries',
      ['A,310', 'B,400', 'North,710', 'C,25', 'D,60', 'South,85'],
      [2, 3, 5, 6],
    ],
    [
      'but not an entry that equals the two above',
      ['A,1250.50', 'B,2300.25', 'C,3550.75', 'D,750'],
      [2, 3, 4, 5],
    ],
    ["but not a trial balance's last line", ['A,1250.50', 'B,2300.25', 'C,101', 'D,-3651.75'], [2, 3, 4, 5]],
  ])('%s', async (_, lines, rows) => {
    expect(await rowsOf(csv('Name,Amount', ...lines))).toEqual(rows);
  });

  test.each([
    [
      'in columns that are shares of each other',
      'Party,Taxable,GST,Total',
      'A,1000,180,1180',
      'B,2000,360,2360',
      'C,3000,540,3540',
      'D,1500,270,1770',
    ],
    ['of three entries', 'Name,Amount', 'A,1100', 'B,2100', 'C,501', 'D,3701', 'E,750'],
    ['twice, in round figures', 'Name,Amount', 'A,5000', 'B,2000', 'C,3000', 'D,1000', 'E,500', 'F,500'],
    ['a party called Total', 'Ledger,Balance', 'Capital,17599 Cr', 'Total Energies,9000 Dr', 'Rent,500 Dr'],
    ['an entry called Minimum', 'Plan,Fee', 'Basic,300', 'Minimum,500', 'Full,700'],
    [
      'entries after a blank row',
      'Party,GSTIN,Amount',
      'A,27A1,500',
      'B,27B1,610',
      'C,27C1,75',
      '',
      'D,,700',
    ],
  ])('a chance likeness removes no entry: %s', async (_, header, ...lines) => {
    expect(await rowsOf(csv(header, ...lines))).toHaveLength(lines.filter(Boolean).length);
  });

  test.each([
    [
      'codes after a total',
      ['A,,1200.50', 'B,,3400', 'Total,,4600.50', '', 'Branch Code,,400012', 'Page,,1'],
      [2, 3],
    ],
    [
      'small subtotals without a label',
      ['A,I1,1000', 'A,I2,2000', ',,3000', 'C,I3,700', 'C,I4,200', ',,900', ',,3900'],
      [2, 3, 5, 6],
    ],
    [
      'a subtotal of one invoice',
      ['A,I1,1000', 'A,I2,2000', 'A,,3000', 'C,I3,500', 'C,,500', 'Grand Total,,3500'],
      [2, 3, 5],
    ],
  ])('%s are no entries', async (_, lines, rows) => {
    expect(await rowsOf(csv('Party,Invoice,Amount', ...lines))).toEqual(rows);
  });

  test('a dated payment that settles the bills above it is an entry', async () => {
    const lines = [
      '01/04/2026,A,1250.50',
      '02/04/2026,B,2300.25',
      '03/04/2026,C,101',
      '09/04/2026,Paid,3651.75',
    ];
    expect(await rowsOf(csv('Date,Text,Amount', ...lines))).toEqual([2, 3, 4, 5]);
  });

  test('a formula that adds up its column is one, whatever its label', async () => {
    const book = await workbookOf([
      ['Name', 'Amount'],
      ['A', 5],
      ['B', 7],
      ['North', { formula: 'SUM(B2:B3)', result: 12 }],
    ]);
    expect(await rowsOf(book)).toEqual([2, 3]);
  });

  test('one that is not the sum is a break, and one after a discount is none', async () => {
    expect(await checksOf(csv('Item,Amount', 'A,1200', 'B,350', 'Total,1650'), 'total')).toMatchObject([
      { breaks: [{ row: 4, expected: '1550', found: '1650' }] },
    ]);
    expect(
      await checksOf(csv('Item,Amount', 'A,1200', 'B,350', 'Discount,55', 'Total,1495'), 'total'),
    ).toEqual([]);
  });

  test("one shows its row's true unit", async () => {
    const { layout } = await inspectSheet(
      csv('State,Grant (in Crore)', 'A,90000.50', 'B,59999.50', 'All (in Lakh),1.5'),
    );
    expect(layout.sheets[0].tables[0].rows).toEqual([{ from: 4, to: 4, role: 'total', unit: 'lakh-crore' }]);
  });
});

test.each([
  ['a total', ['Rent,900', 'No. of forms,350', 'Tea,25', 'Total,1275'], [900, 350, 25]],
  ['a rupee sign', ['Rent,900', 'Margin %,₹35'], [900, 35]],
  ['a side', ['Rent,900 Cr', 'Return on Investment,35 Dr'], [900, -35]],
  ['a large figure beside "(X)"', ['Asha (IX),900', 'Ravi (X),8000'], [900, 8000]],
  ['no word but the start of a ratio', ['Insurance coverage,90', '(x),35', 'Mobile No,599'], [90, 35, 599]],
])("a row's label removes no amount that has %s", async (_, lines, amounts) => {
  expect(await read(csv('Head,Amount', ...lines))).toEqual({ Amount: amounts });
});

test('a run says what it read and what proves it, and a plain file gets no warning', async () => {
  const notes = await notesOf(csv('Shop,Qty,Rate,Total', 'A,120,6.5,780', 'B,300,6,1800', 'C,90,7,630'));
  expect(notes).toMatch(
    /^Read 3 entries .*"Rate" \(C\), "Total" \(D\)\. Proof: Total = Qty × Rate holds on all 3 rows/,
  );
  expect(notes).not.toContain('Warning');
});

describe('strict', () => {
  test.each([
    ['a break', ['Item,Amount', 'A,1200', 'B,350', 'Total,1650'], { code: 'does-not-add-up' }, /row 4/],
    ['a doubt', ['State,Grant', 'Goa,12.5'], { code: 'ambiguous', option: 'unit' }, /rupees are assumed/],
    ['a word', ['Item,Amount', 'A,pending', 'B,5'], { code: 'unreadable', cell: 'B2' }, /"pending"/],
    ['an error value', ['Item,Amount', 'A,5', 'B,#REF!'], { code: 'unreadable', cell: 'B3' }, /#REF!/],
  ])('stops at %s, of which another run only tells', async (_, lines, fields, message) => {
    await expect(readSheet(csv(...lines), { strict: true })).rejects.toMatchObject({
      ...fields,
      message: expect.stringMatching(message),
    });
    expect(await notesOf(csv(...lines))).toMatch(message);
  });
});
