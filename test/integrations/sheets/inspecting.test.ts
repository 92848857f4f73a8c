import { inspectSheet, readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { csv, notesOf, read, rowsOf } from '../../support/sheets.js';
import { workbookOf } from '../../support/workbooks.js';

test('an inspection has the layout, the checks, the doubts and the cells that are no amounts', async () => {
  const rows = [
    ['Grants'],
    ['State', 'Outlay'],
    ['A', 12.5],
    ['B', 'awaited'],
    ['C', '1.2.3'],
    ['D', 8],
    ['Total', 20.5],
  ];
  expect(await inspectSheet(await workbookOf(rows))).toEqual({
    layout: {
      version: 1,
      sheets: [
        {
          name: 'Data',
          tables: [
            {
              header: 2,
              columns: [
                { name: 'State', letter: 'A', role: 'other' },
                { name: 'Outlay', letter: 'B', role: 'amount' },
              ],
              rows: [{ from: 7, to: 7, role: 'total' }],
            },
          ],
        },
      ],
    },
    checks: [{ kind: 'total', sheet: 'Data', columns: ['Outlay'], holds: 1, breaks: [] }],
    doubts: [
      {
        kind: 'rupees-assumed',
        sheet: 'Data',
        columns: ['Outlay'],
        option: 'unit',
        message: expect.any(String),
      },
    ],
    unreadable: {
      count: 2,
      cells: [
        { sheet: 'Data', cell: 'B4', text: 'awaited' },
        { sheet: 'Data', cell: 'B5', text: '1.2.3' },
      ],
    },
  });
});

test('it lists a thousand such cells, and counts them all', async () => {
  const { unreadable } = await inspectSheet(csv('Item,Amount', 'A,5', ...Array(1200).fill('B,#N/A')));
  expect([unreadable.count, unreadable.cells.length]).toEqual([1200, 1000]);
});

test.each([
  ['a lone Cr', ['Item,Amount', 'A,5 Cr'], 'undecided', 'ledger'],
  ['two units', ['Item,Amount (in lakhs/crores)', 'A,5'], 'undecided', 'unit'],
  ['an unknown word beside a rupee sign', ['Item,Amount (Rs. peti)', 'A,5'], 'unknown-unit', 'unit'],
  ['such a word in a title', ['(₹ in khokha)', 'Item,Amount', 'A,5'], 'unknown-unit', 'unit'],
  ['a column with weak evidence', ['Item,XQ', 'A,5.25', 'B,7.10'], 'columns-unsure', 'columns'],
  ['a total only by name', ['Party,Amount', 'A,51', 'Total Dues,70', 'B,9'], 'row-unsure', 'layout'],
])('%s is a doubt', async (_, lines, kind, option) => {
  expect((await inspectSheet(csv(...lines))).doubts).toMatchObject([{ kind, option }]);
});

test.each([
  ['a list of dues', 'Party,Amount', 'A,500'],
  ['a statement', 'Date,Revenue', '01/04/2026,500'],
  ['a price', 'Item,Rate (Rs. per kg)', 'A,50'],
  ['a budget in rupees', 'State,Budget (Rs.)', 'A,50'],
])('%s has none', async (_, ...lines) => {
  expect((await inspectSheet(csv(...lines))).doubts).toEqual([]);
});

test.each([
  ...[
    'रक्कम (रु. लाखांत)',
    'राशि (लाखों में)',
    'રકમ (રૂ. લાખમાં)',
    'টাকা (লক্ষ টাকায়)',
    'ਰਕਮ (ਲੱਖਾਂ ਵਿੱਚ)',
    'ରାଶି (ଲକ୍ଷରେ)',
  ].map((header) => [header, 1e5]),
  ...[
    'টকা (লাখত)',
    'रकम (रु. लाखमा)',
    'ಮೊತ್ತ (ಲಕ್ಷಗಳಲ್ಲಿ)',
    'Amount-Lakhs',
    'Amount/Lacs',
    'Amt(Rs.lakh)',
    'Amountinlakhs',
  ].map((header) => [header, 1e5]),
  ...['தொகை (ரூ. கோடியில்)', 'మొత్తం (రూ. కోట్లలో)', 'തുക (കോടിയിൽ)', 'رقم (کروڑوں میں)', 'Amount:Rs.Cr'].map(
    (header) => [header, 1e7],
  ),
  ['Amount (Rs. mln)', 1e6],
  ['Amount 2025-26 Lakhs', 1e5],
  ['Premium for 10 Lakh', 1],
])('1 under %j is %d', async (header, amount) => {
  expect(await read(csv(`Head,${header}`, 'A,1'))).toEqual({ [header]: [amount] });
});

test.each([
  [
    'a name in brackets is no unit',
    ['Item,Amount', 'Card (Mil Jayega),5', 'Shop (Lakh Ram),6'],
    { Amount: [5, 6] },
  ],
  [
    'a row of currencies takes the rupees away',
    ['Item,Fee,Amount', 'Currency,INR,USD', 'Tea,5,6'],
    { 'Fee INR': [5] },
  ],
  [
    'a heading ends a section that is not money',
    ['Head,Amount', 'Rent,5', 'Number of staff', 'Clerks,6', 'Other costs:', 'Tea,7'],
    { Amount: [5, 7] },
  ],
  [
    'every figure under Debit is one',
    ['Date,Debit', '01/04/2026,1000 Dr', '02/04/2026,180'],
    { Debit: [1000, 180] },
  ],
])('%s', async (_, lines, amounts) => {
  expect(await read(csv(...lines))).toEqual(amounts);
});

test('a unit above the labels is that of the table, and a figure per share stays in rupees', async () => {
  expect(await read(csv('Firm (₹ crore),Sales,EPS', 'A,2,7.5'))).toEqual({ Sales: [2e7], EPS: [7.5] });
});

test.each([
  ['dollars under a row of currencies', ['Item,Amount', ',USD', 'Tea,500'], 'no-column', /USD.*not rupees/],
  ["Tally's XML", ['<ENVELOPE>', '<BODY>', '<AMOUNT>1,500.00</AMOUNT>'], 'unsupported-file', /XML/],
  [
    'a printed report',
    ['Item      Amount', 'Rent   25,000.00', 'Tea, milk    1,250.00'],
    'unsupported-file',
    /spaces/,
  ],
])('%s is refused by name', async (_, lines, code, message) => {
  await expect(notesOf(csv(...lines))).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("Tally's foreign money is read by its rupees", async () => {
  const lines = [
    'A,"$300.00 @ ₹ 81.20/$ = ₹ 24,360.00"',
    'B,"-$10.00 @ ₹ 80/$ = -₹ 800.00"',
    'C,"$1 @ ₹ 80/$ = ₹ 80 Dr"',
  ];
  expect(await read(csv('Party,Amount', ...lines))).toEqual({ Amount: [24360, -800, -80] });
});

test.each([
  ['in exponent notation', ['Item,XR,Amount', 'A,1.2E+11,5'], {}],
  ['beside the table', ['Item,Amount,,,', 'A,5.50,,Mean,4.75', 'B,6.50,,Most,3'], {}],
  ['that the user did not name', ['Item,Tax,Amount', 'A,1,5'], { columns: ['Amount'] }],
])('a column of numbers that is left out is named: one %s', async (_, lines, options) => {
  expect(await notesOf(csv(...lines), options)).toMatch(/Numbers left out: "(XR|Column E|Tax)"/);
});

test('tables side by side have their own totals, and share their records', async () => {
  const file = csv(
    'Receipts,In Rs,,Payments,Out Rs',
    'Fees,125,,Rent,40',
    'Gifts,82,,Wages,61',
    'Total,207,,Power,9',
    ',,,Tea,1',
    ',,,Total,111',
  );
  expect((await readSheet(file)).map(({ amounts }) => Object.values(amounts))).toEqual([
    ['125', '40'],
    ['82', '61'],
    [null, '9'],
    [null, '1'],
  ]);
});

test('a sheet of entries is preferred to its cover, and the note names the way to both', async () => {
  const book = await workbookOf(
    [
      ['Source', 'Spent (Rs.)'],
      ['Bank', 30],
    ],
    ({ workbook }) =>
      workbook.addWorksheet('Entries').addRows([
        ['Date', 'Payee', 'Amount'],
        ['01/04/2026', 'A', 10],
        ['02/04/2026', 'B', 20],
      ]),
  );
  expect(await notesOf(book)).toMatch(/Using the sheet "Entries".*options\.allSheets/);
});

describe('a sheet that is longer than the sample', () => {
  const COUNT = 20_100;
  const entries = (make) => Array.from({ length: COUNT }, (_, index) => make(index + 1));
  const plain = entries((number) => `Party ${number},${number}.25`);

  test('has its balance checked to the end, and its footer left out', async () => {
    const lines = entries((number) => `01/04/2026,Sale,12.5,${number * 12.5 + (number > 20_080 ? 7 : 0)}`);
    const file = csv('Date,Text,Credit,Balance', ...lines, '', ',Helpline,18001000002,');
    const { checks, layout } = await inspectSheet(file);
    expect(checks).toMatchObject([{ holds: COUNT - 2, breaks: [{ row: 20_082 }] }]);
    expect(layout.sheets[0].tables[0].rows).toEqual([{ from: COUNT + 3, to: COUNT + 3, role: 'other' }]);
  });

  test('has its total found without a label', async () => {
    const total = (COUNT * (COUNT + 1)) / 2 + COUNT / 4;
    expect(await rowsOf(csv('Name,Amount', ...plain, `,${total}`))).toHaveLength(COUNT);
  });

  test('takes its unit from a note at its foot', async () => {
    const { Amount } = await read(csv('Name,Amount', ...plain, '(All figures in lakhs)'));
    expect([Amount[0], Amount.at(-1)]).toEqual([125000, COUNT * 1e5 + 25000]);
  });

  test('is a ledger by a Dr on its last row', async () => {
    const { Amount } = await read(csv('Name,Amount', ...entries(() => 'A,1 Cr'), 'B,2 Dr'));
    expect([Amount[0], Amount.at(-1)]).toEqual([1, -2]);
  });

  test('has a late table found by its header row or its names', async () => {
    const file = csv(
      'Name,Amount',
      ...plain,
      '',
      'Scheme,Zone,Outlay (₹ crore)',
      'Wells,North,2',
      'Roads,South,3',
    );
    for (const options of [{ header: COUNT + 3 }, { columns: ['Outlay (₹ crore)'] }])
      expect(await read(file, options)).toEqual({ 'Outlay (₹ crore)': [2e7, 3e7] });
  });

  test('keeps to the groups of its first rows, and warns that it may miss some', async () => {
    const lines = entries((number) =>
      number % 3 === 1 ? `Group,${number * 2 + 3.5}` : `Member,${number}.25`,
    );
    const file = csv('Name,Amount', ...lines);
    expect((await rowsOf(file)).length).toBeLessThan((COUNT * 2) / 3 + 3);
    expect((await inspectSheet(file)).doubts).toContainEqual(
      expect.objectContaining({ kind: 'long-groups' }),
    );
  });

  test('is refused under a ledger where its sides begin late', async () => {
    const file = csv('Name,Amount,Type', ...plain, 'Last,5,Dr');
    await expect(read(file, { ledger: 'credit' })).rejects.toMatchObject({
      code: 'ambiguous',
      option: 'layout',
    });
  });

  test('is in doubt where a column gets its first figure late', async () => {
    const { doubts } = await inspectSheet(csv('Name,Amount,XQ', ...plain, 'Last,5,700'));
    expect(doubts).toMatchObject([{ kind: 'late-figures', columns: ['XQ'], row: COUNT + 2 }]);
  });
});

test('an entry with words for most of its amounts starts no table, even after a blank row', async () => {
  const { layout, unreadable } = await inspectSheet(
    csv(
      'Name,Jan,Feb,Mar,Total Amount',
      'Asha,100.00,200.00,300.00,600.00',
      'Ravi,110.00,210.00,310.00,630.00',
      '',
      'Mira,absent,absent,absent,0.00',
      'Dev,120.00,220.00,320.00,660.00',
    ),
  );
  expect(layout.sheets[0].tables).toHaveLength(1);
  expect(unreadable.count).toBe(3);
});
