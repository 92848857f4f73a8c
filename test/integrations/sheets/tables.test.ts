import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../support/files.js';
import { convert, notesOf, read } from '../../support/sheets.js';
import { workbookOf } from '../../support/workbooks.js';

const file = (name) => readFileSync(fixture(name));

/** Every amount that is converted, in totals and later tables too, under the name of the main table's column. */
async function converted(content, options = {}) {
  const path = await convert(content, 'out.tsv', { ...options, add: ['number'] });
  const rows = parse(readFileSync(path), { bom: true, delimiter: '\t', relax_column_count: true });
  const header = rows.find((row) => row.at(-1).endsWith(' (number)'));
  const values = (column) =>
    rows.flatMap((row) => (/^-?[\d.]+$/.test(row[column] ?? '') ? [Number(row[column])] : []));
  return Object.fromEntries(
    header.flatMap((name, column) =>
      name.endsWith(' (number)') ? [[name.replace(' (number)', ''), values(column)]] : [],
    ),
  );
}

test.each([
  ['savings.xls', { columns: ['Closing Balance'] }, { 'Closing Balance': [108740.5, 160740.5] }],
  ['ledger.ods', {}, { 'Closing Balance': [-125000, 4500000.5, -999] }],
  ['web-statement.xls', {}, { Amount: [125000.5, 999] }],
  ['tax-credit.txt', {}, { 'Amount Paid(Rs.)': [240000, 18250], 'Tax Deducted(Rs.)': [24000, 1825] }],
  ['card-tilde.csv', {}, { AMT: [60000, 1240.5] }],
  ['daybook.xlsx', {}, { 'Debit Amount': [7400], 'Credit Amount': [15300.5] }],
  ['foreign-formats.xlsx', { skipUnreadable: true }, { Amount: [150000] }],
  ['company-data.xlsx', { columns: ['B'] }, { '2025-03-31': [9104500000, 642500000, 201500000, 2703500000] }],
  ['statement-counts.csv', { columns: ['E'] }, { 'Withdrawal Amt.': [640, 500, 1140] }],
  ['column-numbers.csv', { columns: ['Deposits'] }, { Deposits: [8124000000, 9057500000] }],
  ['statement-summary.csv', { header: 7, columns: ['Opening Balance'] }, { 'Opening Balance': [10000] }],
  ['holdings.csv', {}, { 'Avg. cost': [200, 1500], 'Cur. val': [2250, 5700] }],
  [
    'trial-balance.xlsx',
    { columns: ['Current Year'] },
    { 'Current Year': [-2500000, 1834210.55, 665789.45] },
  ],
  [
    'sales-register.xlsx',
    { ledger: 'credit' },
    { 'Gross Total': [-1180, -531], 'Output CGST 9%': [90, 40.5] },
  ],
  ['card.csv', { ledger: 'debit' }, { 'Amount(in Rs)': [820, -5000, 310.5] }],
  [
    'overdraft.csv',
    { ledger: 'credit' },
    { Amount: [30000, -160000, 15000], Balance: [45000, -115000, -100000] },
  ],
])('%s with %j', async (name, options, columns) => {
  expect(await converted(file(name), options)).toEqual(columns);
});

test.each([
  ['a small exponent', 'Amount\n1e+05\n1.25e6\n', { Amount: [100000, 1250000] }],
  [
    'crores in a name',
    'Scheme,Outlay_Cr,TurnoverCr\nA,1.5,2\n',
    { Outlay_Cr: [15000000], TurnoverCr: [20000000] },
  ],
  ['a ₹ that lost its font', '(Amounts in ` Crore)\nHead,Credit\nA,2\n', { Credit: [20000000] }],
  [
    'a unit for each part',
    'Part A (Rs. in lakhs)\nHead,Amount\nx,1\nPart B (Rs. in crores)\ny,2\n',
    { Amount: [100000, 20000000] },
  ],
  [
    "one column's unit, in a header that comes again at the foot",
    'Fee,Outlay (₹ crore)\n50,2\nFee,Outlay (₹ crore)\n',
    { Fee: [50], 'Outlay (₹ crore)': [20000000] },
  ],
  [
    'the unit of a later table that is empty',
    'Head,Amount\nA,50\n\nScheme,Outlay (₹ crore)\n',
    { Amount: [50] },
  ],
  [
    'column numbers in brackets, above an empty cell',
    'Loans,Grants,Total\n(1),(2),(3)\n,20,20\n',
    { Loans: [], Grants: [20], Total: [20] },
  ],
  [
    'tabs in two tables, where more rows have one comma than either table has rows',
    'Party\tAmount\nA\t1,500\nB\t2,500\n\nParty\tAmount\tQty\nC\t3,500\t1\nD\t4,500\t2\n',
    { Amount: [1500, 2500, 3500, 4500] },
  ],
  [
    'a header that comes again just before another table',
    'Fee,Tax,Total\n50,5,55\n60,6,66\nFee,Tax,Total\n\nOutlay (₹ crore),PIN Code\n2,400001\n3,400002\n',
    { Fee: [50, 60, 20000000, 30000000], Tax: [5, 6], Total: [55, 66] },
  ],
  [
    'one column under an account number',
    'Account No,50100123456789\nOutlay (₹ crore)\n2\n3\n',
    { 'Outlay (₹ crore)': [20000000, 30000000] },
  ],
  ['one column under its unit', '(Rs. in lakhs)\nAmount\n2\n', { Amount: [200000] }],
  [
    'a later table of counts',
    'Party,Amount\nA,50\nB,60\n\nBranch,No. of Accounts\nPune,70\n',
    { Amount: [50, 60] },
  ],
  [
    'a later table in another order',
    'Party,Qty,Amount\nA,1,50\nB,1,60\n\nParty,Amount,Qty\nC,70,2\n',
    { Amount: [50, 60, 70] },
  ],
  ['rows that are not money', 'Head,Amount\nSales,50\nNo. of employees,60\nMargin %,7\n', { Amount: [50] }],
  [
    'a figure per share',
    '(Rs. in crore)\nHead,Amount\nProfit,2\nEarnings per share,7.5\n',
    { Amount: [20000000, 7.5] },
  ],
  [
    'column numbers with a sum',
    'Year,Loans,Advances,Grants,Total\n1,2,3,4,5 = (2 to 4)\n2025,10,20,30,60\n',
    { Loans: [10], Advances: [20], Grants: [30], Total: [60] },
  ],
  [
    'a percentage among money words',
    'Bank,NPA_Amount,NPA_Percent_Advances\nA,50,2.75\n',
    { NPA_Amount: [50] },
  ],
  [
    'a remark in brackets',
    'Fund,Units(Credits/Debits),Expenditure(within the period)\nA,7.73,50\n',
    { 'Expenditure(within the period)': [50] },
  ],
  ['a rate beside its amount', 'Item,Discount,Discount Amount\nA,5,50\n', { 'Discount Amount': [50] }],
  [
    'accounts by date',
    'Head,31-03-2025,31-03-2026\nSales,50,60\nProfit,5,6\n',
    { '31-03-2025': [50, 5], '31-03-2026': [60, 6] },
  ],
  [
    'ratios between amounts',
    'Head,2025,2026\nSales,50,60\n\nGrowth,5%,20%\nProfit,5,6\n',
    { 2025: [50, 5], 2026: [60, 6] },
  ],
  [
    'thousands of crores',
    "Head,Tax (₹ '000 crore),Cess (Rs 000 crore)\nA,2,3\n",
    { "Tax (₹ '000 crore)": [2e10], 'Cess (Rs 000 crore)': [3e10] },
  ],
  ['hundreds', "(Amount in Rs. '00)\nHead,Amount\nA,2\n", { Amount: [200] }],
  ['short units', 'Head,Debt (₹ tn),Sales (Rs m)\nA,2,3\n', { 'Debt (₹ tn)': [2e12], 'Sales (Rs m)': [3e6] }],
  [
    'a later title that counts things',
    '(Rs. in crore)\nState,2025,2026\nGoa,12,14\n\nNumber of dealers\nState,2025,2026\nGoa,700,800\n',
    { 2025: [12e7], 2026: [14e7] },
  ],
  [
    'a sub-heading of shares',
    '(Rs. in crore)\nHead,Amount\nTax,12\nAs per cent of GDP\nTax,7.5\n',
    { Amount: [12e7] },
  ],
  [
    'ratios among crores',
    '(Rs. in crore)\nHead,Amount\nSales,12\nEBITDA margin,14\nROCE,9\nVolume (MT),300\nReturn on Assets,2\n',
    { Amount: [12e7] },
  ],
  [
    'shares in brackets',
    'Head,Amount\nTax,120\n,(6.4)\nLoss,(30)\nNote: Figures in parentheses are percentages.\n',
    { Amount: [120, -30] },
  ],
  [
    'a column of units',
    'Item,Unit,Total\nOutlay,Rs crore,12\nRoads,km,340\nWage,Rs,250\n',
    { Total: [12e7, 250] },
  ],
  [
    'the foot of an invoice',
    'Item,Qty,Rate,Amount\nDesk,2,500,1000\nCGST,,9,90.00\nBank A/c No.,,,123456789012\n',
    { Rate: [500], Amount: [1000, 90] },
  ],
  ['a stock register', 'Item,Unit,Opening Stock,Purchase,Value\nBolt,Nos,40,25,900\n', { Value: [900] }],
  [
    'counts with a money word',
    'Name,Leave Balance,Total Present,Pay Band,Balance Tenure,Profit margin,Price to Book,Debt / Eq,Houses Sanctioned,Sanctioned Load,भौतिक लक्ष्य,Salary\nA,4,22,3,18,7.25,1.25,0.45,60,5,70,900\n',
    { Salary: [900] },
  ],
  [
    'ageing buckets',
    'Party,0-30 days,31-60 days,> 60 days\nA,500,600,700\n',
    { '0-30 days': [500], '31-60 days': [600], '> 60 days': [700] },
  ],
  ['Hindi headers', 'नाम,संख्या,राशि\nक,3,50\n', { राशि: [50] }],
  [
    'a stray byte',
    Buffer.concat([Buffer.from('नाम,राशि\nCaf'), Buffer.from([0xe9]), Buffer.from(',₹50\n')]),
    { राशि: [50] },
  ],
  [
    'a page with nested tables',
    '<html><p>(Rs. in lakhs)<table><tr><td><table><tr><th>Head<th>Amount<tr><td>A<td>&#8377;2</table></table>',
    { Amount: [200000] },
  ],
])('reads %s', async (_, content, columns) => {
  expect(await converted(content)).toEqual(columns);
});

test.each([
  [
    'a blank, where only credits are marked',
    'Date,Amount,Type\n01/04/2026,820,\n02/04/2026,500,CR\n',
    { Amount: [-820, 500] },
  ],
  [
    'the balance, beside columns of debits and credits',
    'Date,Debit,Credit,Dr/Cr,Balance\n01/04/2026,,900,Cr,900\n02/04/2026,100,,Cr,800\n03/04/2026,1000,,Dr,200\n',
    { Debit: [100, 1000], Credit: [900], Balance: [900, 800, -200] },
  ],
])('finds the side of %s', async (_, content, columns) => {
  expect(await converted(content, { ledger: 'credit' })).toEqual(columns);
});

test('a later table that is not money gives no records', async () => {
  expect(await read('Head,Amount\nTax,120\n\nGrowth (%)\nHead,Amount\nTax,7\n')).toEqual({ Amount: [120] });
});

test('any delimiter can be named', async () => {
  expect(await read('Item::Amount\nA::1,500\n', { delimiter: '::' })).toEqual({ Amount: [1500] });
});

test.each([
  ['in its format', file('foreign-formats.xlsx'), /CHF.*foreign money.*options\.skipUnreadable/],
  ['in a column of codes', 'Item,Amount,Currency\nA,5,INR\nB,6,USD\n', /B3.*USD/],
])('foreign money %s stops the run', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  ['an assumed unit', 'Head,Grant\nA,5\n', /rupees are assumed.*options\.unit/],
  [
    'a unit from the table above',
    '(Rs. in crore)\nState,Amount\nGoa,12\n\nRefunds\nState,Amount\nGoa,7\n',
    /row 6 states no unit.*crores/,
  ],
  ['a column of sides', file('card.csv'), /holds Dr and Cr.*options\.ledger/],
  ['numbers that are left out', file('holdings.csv'), /left out.*Net chg/],
  ['quantities', file('daybook.xlsx'), /Not converted.*quantit/],
  ['an error value', 'Item,Amount\nA,5\nB,#DIV/0!\n', /1 error value, "#DIV\/0!" in B3/],
  ['what a new workbook lacks', file('savings.xls'), /\.xls workbook.*not its formulas/],
])('reports %s', async (_, content, note) => {
  expect(await notesOf(content)).toMatch(note);
});

test('a hidden number is no amount', async () => {
  expect(
    await read(await workbookOf([['Amount'], [5], [6]], (sheet) => (sheet.getCell('A3').numFmt = ';;;'))),
  ).toEqual({ Amount: [5] });
});

describe('several sheets', () => {
  const book = () =>
    workbookOf([['Read me']], ({ workbook }) => {
      workbook.addWorksheet('April').addRows([['Amount'], [5]]);
      workbook.addWorksheet('May').addRows([['Amount (lakhs)'], [6]]);
    });

  test.each([[{ allSheets: true }], [{ sheet: ['april', 'May'] }]])(
    '%j judges each by itself',
    async (options) => {
      expect(await readSheet(await book(), options)).toMatchObject([
        { sheet: 'April', amounts: { Amount: '5' } },
        { sheet: 'May', amounts: { 'Amount (lakhs)': '600000' } },
      ]);
    },
  );

  test('in CSV each stands under its name', async () => {
    const path = await convert(await book(), 'out.csv', { allSheets: true, add: ['number'] });
    expect(readFileSync(path, 'utf8')).toMatch(/^\ufeffApril\r\n.*\r\n5,5\r\n\r\nMay\r\n.*\r\n6,600000\r\n$/);
  });
});
