import { describe, expect, test } from 'vitest';
import { inputOfText } from '../../../integrations/page/files/input.js';
import { carryCorrections } from '../../../integrations/page/worker/files/carry-corrections.js';
import { addedTexts, dataFile, remarksOn } from '../../support/page-jobs.js';

describe('pasted cells', () => {
  test.each([
    ['Rent\t2000\nSalary\t15000', ['2000', '15000']],
    ['Rent 2000\nOffice salary Rs. 15,000/-', ['2000', '15000']],
    ['Rent 1 lakh 50 thousand\nSalary 2.5 lakh', ['150000', '250000']],
    ['1. Rent 2000\n3500\n3. Flat 12 5000', ['2000', '3500', '5000']],
    ['Rent\t2000\t2010\nSalary\t15,000.00\t16,000.00', ['2000 | 2010', '15000 | 16000']],
    ['Rent\u00a02000\rSalary\u00a015000', ['2000', '15000']],
    ['Rent 2000\nStaff\nPower 3,250.75', ['2000', '', '3250.75']],
    ['Bills for Jan 2026 to March\nRent 2000\nTea 350', ['', '2000', '350']],
    ['2000\n15000\n350', ['2000', '15000', '350']],
    ['2000\n1,500.50', ['2000', '1500.5']],
    ['1990\n2000\n2010', ['1990', '2000', '2010']],
    ['1\n2\n3\n4\n5', ['1', '2', '3', '4', '5']],
    ['125000', ['125000']],
    ['Rs 2000\n2.5 lakh', ['2000', '250000']],
    ['Asha\t2024\nRavi\t2025', ['2024', '2025']],
    ['Name\tSum\nAsha\t20', ['Sum (number)', '20']],
    ['Particulars\t2024\t2025\nSales\t1,500.00\t1,700.00', ['2024 (number) | 2025 (number)', '1500 | 1700']],
  ])('%j gives every amount', async (text, expected) => {
    expect(await addedTexts(dataFile(text, {}, true))).toEqual(expected);
  });
});

test.each([
  'Salary 15 000',
  'Rent 15, 000',
  'Room 101 750',
  'Power 12.50.00',
  'Rent 15,000 for Jan 2026',
  'Rent 5000 (2)',
  'Rent:1 lakh 50 thousand',
])('the pasted line %j gives no amount, and is pointed out', async (line) => {
  const file = dataFile(`Rent 2000\n${line}\nTea 350.50`, {}, true);
  expect(await addedTexts(file)).toEqual(['2000', '', '350.5']);
  expect(await remarksOn(file)).toContain(line);
});

describe('a click', () => {
  const TWO_TABLES =
    'Name,Amount\nA,10.50\nB,20.25\n\nGrants\nScheme,Outlay,Spent Amount\nRoads,3.5,1.5\nWells,4.5,2.5\n';
  const main = { left: 0, header: 1 };
  const entries = (texts) => texts.filter((text) => /^\d/.test(text));

  test('on a later table changes only that table', async () => {
    const columns = [
      { table: { left: 0, header: 6 }, index: 1, name: 'Outlay', role: 'amount', unit: 'lakh' },
    ];
    expect(entries(await addedTexts(dataFile(TWO_TABLES, { columns })))).toEqual([
      '10.5',
      '20.25',
      '350000',
      '450000',
    ]);
  });

  test('that ends a table leaves the next one as it was', async () => {
    const file = dataFile(TWO_TABLES, { ends: [{ table: main, row: 2 }] });
    expect(entries(await addedTexts(file))).toEqual(['10.5', '3.5', '4.5']);
  });

  test('may end a table below where it was thought to end', async () => {
    const text =
      'Date,Name,Amount\n01/04/2026,A,10.50\n02/04/2026,B,20.25\n\n,Helpline,18001000002\n,Fax,18001000003\n';
    expect(entries(await addedTexts(dataFile(text)))).toEqual(['10.5', '20.25']);
    const file = dataFile(text, { ends: [{ table: main, row: 5 }] });
    expect(entries(await addedTexts(file))).toEqual(['10.5', '20.25', '18001000002']);
  });

  test("on one column's unit wins over the unit of the sheet, which the others keep", async () => {
    const columns = [{ table: main, index: 2, name: 'Fee Amount', role: 'amount', unit: 'rupee' }];
    const file = dataFile('Name,Amount,Fee Amount\nA,2.5,700\n', { unit: 'lakh', columns });
    expect(entries(await addedTexts(file))).toEqual(['250000 | 700']);
  });

  test('on a row of tables side by side changes only the one', async () => {
    const text =
      'Receipts,Amount,,Payments,Amount\nFees,100.50,,Rent,40.25\nGrant,200.50,,Power,60.25\n,,,Wages,80.25\n,,,Tea,5.25\n';
    const file = dataFile(text, { rows: [{ left: 3, row: 2, role: 'entry', unit: 'thousand' }] });
    expect(entries(await addedTexts(file))).toEqual(['100.5 | 40250', '200.5 | 60.25', '80.25', '5.25']);
  });

  test('that gives one column of a balance another unit takes the proof away', async () => {
    const text = 'Name,Debit,Balance\nA,10.50,110.50\nB,20.25,130.75\nC,5.00,135.75\nD,7.10,142.85\n';
    expect(await remarksOn(dataFile(text))).toContain('The balance holds');
    const columns = [{ table: main, index: 1, name: 'Debit', role: 'amount', unit: 'lakh' }];
    const remarks = await remarksOn(dataFile(text, { columns }));
    expect(remarks).not.toContain('The balance holds');
    expect(remarks).toContain('they are read in different units');
  });

  test('adds to a saved layout, and keeps the rest of it', async () => {
    const layout = {
      sheets: [{ tables: [{ columns: [{ name: 'Amount', role: 'amount', unit: 'crore' }] }] }],
    };
    const file = dataFile('Name,Amount\nA,2\nB,3\n', { rows: [{ left: 0, row: 3, role: 'other' }] });
    expect(entries(await addedTexts({ ...file, saved: { name: 'layout.json', layout } }))).toEqual([
      '20000000',
    ]);
  });
});

describe('in a file that is chosen again, a row that was left out', () => {
  test.each([
    ['follows its text', 'A,1\nB,2\n', 'New,5\nA,1\nB,2\n', [4]],
    ['is known by its words once its figure is mended', 'A,1\nB,2\n', 'B,20\nA,1\n', [2]],
    ['is told from a namesake by its figure', 'B,1\nB,2\n', 'B,0\nB,1\nB,2\n', [4]],
    ['is not taken for another bill of its party', 'A,1\nB,7,2\n', 'A,1\nB,8,2\n', []],
    ['is forgotten where it is gone', 'A,1\nB,2\n', 'A,1\nC,2\n', []],
    ['is forgotten where it might be either of two', 'A,1\nB,2\n', 'B,2\nB,2\n', []],
  ])('%s', async (_, before, after, unsent) => {
    const old = dataFile(`Name,Amount\n${before}`, { unsent: [3] });
    const { file, lost } = await carryCorrections(old, inputOfText('sheet.csv', `Name,Amount\n${after}`));
    expect([file.sheets[0].unsent, lost]).toEqual([unsent, 1 - unsent.length]);
  });
});

test.each([
  ['a new column', 'Name,Town,Amount\nA,Pune,2\nB,Goa,3\n'],
  ['an empty column', 'Name,,Amount\nA,,2\nB,,3\n'],
])('the corrections of a column and a row follow them past %s', async (_, after) => {
  const old = dataFile('Name,Amount\nA,2\nB,3\n', {
    columns: [{ table: { left: 0, header: 1 }, index: 1, name: 'Amount', role: 'amount', unit: 'lakh' }],
    rows: [{ left: 0, row: 3, role: 'other' }],
  });
  const { file, lost } = await carryCorrections(old, inputOfText('sheet.csv', after));
  expect([await addedTexts(file), lost]).toEqual([['Amount (number)', '200000', ''], 0]);
});
