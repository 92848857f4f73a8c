import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { format } from 'numfmt';
import { describe, expect, test } from 'vitest';
import { fixture, folderWith } from '../../support/files.js';
import { columnsOf, convert, csv, notesOf } from '../../support/sheets.js';
import { edited, firstSheet, partsOf, workbookOf } from '../../support/workbooks.js';

const IN_LAKHS = { restate: 'lakh' };
const BALANCE_SHEET = readFileSync(fixture('balance-sheet.csv'));
const LINES = [
  ['Particulars', 'Amount'],
  ['Inventories', 333333],
  ['Trade receivables', 333333],
  ['Cash', 333334],
];

async function restated(input, options = {}) {
  const path = await convert(input, 'out.csv', { ...IN_LAKHS, ...options });
  return parse(readFileSync(path), { bom: true, relax_column_count: true });
}
const figuresOf = async (...given) => (await restated(...given)).slice(1).map((row) => row.at(-1));

describe('figures', () => {
  test('the entry with the largest remainder moves, and the run lists it', async () => {
    expect(await figuresOf(BALANCE_SHEET)).toEqual(['3.33', '3.33', '3.34', '10.00']);
    expect(await notesOf(BALANCE_SHEET, IN_LAKHS)).toMatch(
      /1 figure moves by one in the last place: B4 is 3.34/,
    );
  });

  test.each([
    [{ restate: 'thousand' }, ['333.33', '333.33', '333.34', '1000.00']],
    [{ restate: 'crore', format: { decimals: 3 } }, ['0.033', '0.033', '0.034', '0.100']],
    [{ format: { decimals: 0 } }, ['3', '3', '4', '10']],
  ])('with %j', async (options, figures) => {
    expect(await figuresOf(BALANCE_SHEET, options)).toEqual(figures);
  });

  test('without a total each is rounded alone', async () => {
    expect(await figuresOf(csv(...LINES))).toEqual(['3.33', '3.33', '3.33']);
  });

  test('in a workbook they are numbers without a rupee sign', async () => {
    const { numFmt, value } = (await firstSheet(await convert(BALANCE_SHEET, 'out.xlsx', IN_LAKHS))).getCell(
      'B5',
    );
    expect([value, format(numFmt, value)]).toEqual([10, '10.00']);
  });

  test('a profit is still the income less the expenses, and a figure per share stays', async () => {
    const input = csv(
      'Particulars,Amount',
      'Total income,1000400',
      'Total expenses,600600',
      'Profit before tax,399800',
      'Earnings per share (Rs.),12.5',
    );
    const [income, expenses, profit, perShare] = await figuresOf(input);
    expect([Math.round((income - expenses) * 100), profit, perShare]).toEqual([400, '4.00', '12.5']);
  });

  test('a price stays in rupees, and reads back so', async () => {
    const input = csv(
      '(Amount in Rs.)',
      'Item,Qty,Rate,Amount',
      'Eggs,120000,6.5,780000',
      'Milk,14000,62,868000',
    );
    const output = await convert(input, 'out.xlsx', IN_LAKHS);
    expect(await columnsOf(output)).toEqual({ Rate: [6.5, 62], 'Amount (₹ in lakhs)': [780000, 868000] });
  });

  test('a nominal value and a count of shares stay, and a pension scheme called EPS does not', async () => {
    const lines = [
      'Weighted average number of equity shares,150000',
      'Nominal value of share,10',
      'Contribution to EPS,412861',
    ];
    expect((await figuresOf(csv(...LINES, ...lines))).slice(3)).toEqual(['150000', '10', '4.13']);
  });

  test('a row that a layout calls an entry is restated, whatever its label', async () => {
    const layout = { sheets: [{ tables: [{ rows: [{ from: 5, to: 5, role: 'entry' }] }] }] };
    expect((await figuresOf(csv(...LINES, 'EPS,412861'), { layout })).at(-1)).toBe('4.13');
  });

  test.each([
    [['Ledger,Balance', 'Stock,333333', 'Debtors,333333', 'Cash,333334', 'Capital,-1000000']],
    [
      [
        'Ledger,Debit,Credit',
        'Stock,333333,',
        'Debtors,333333,',
        'Cash,333334,',
        'Capital,,600000',
        'Loan,,400000',
      ],
    ],
  ])('a trial balance without totals still balances: %j', async (lines) => {
    expect((await restated(csv(...lines))).slice(1, 4).map((row) => row[1])).toEqual([
      '3.33',
      '3.33',
      '3.34',
    ]);
  });

  test("Tally's total that is merged with the cells on its left is restated", async () => {
    const entries = LINES.slice(1).map(([name, amount]) => ['05/12/2026', name, amount, amount * 2]);
    const book = await workbookOf(
      [['Date', 'Particulars', 'Debit', 'Credit'], ...entries, [1e6, null, null, 2e6]],
      (sheet) => sheet.mergeCells('A5:C5'),
    );
    const sheet = await firstSheet(await convert(book, 'out.xlsx', IN_LAKHS));
    expect(['A5', 'C4', 'D5'].map((cell) => sheet.getCell(cell).value)).toEqual([10, 3.34, 20]);
  });

  test('figures that mostly round to nothing get a warning', async () => {
    expect(await notesOf(csv('Item,Amount', 'Sales,840.5', 'Tax,62.5'), { restate: 'crore' })).toMatch(
      /2 of the 2 amounts round to nothing/,
    );
  });

  test('Dr and Cr stay, and added words give the true amount', async () => {
    const input = csv('Party,Balance', 'A,"1,25,400.00 Dr"', 'B,"2,00,000.00 Cr"');
    expect((await restated(input, { add: ['words'] }))[1].slice(1)).toEqual([
      '1.25 Dr',
      'One Lakh Twenty-Five Thousand Four Hundred Rupees Dr',
    ]);
    const output = await convert(readFileSync(fixture('ledger.xlsx')), 'out.xlsx', IN_LAKHS);
    expect(
      Object.values(await columnsOf(output))
        .flat()
        .sort(),
    ).toEqual([-1000, -125000, 4500000]);
  });
});

describe('the unit', () => {
  test.each([
    ['', 'Amount', '', 'Amount (₹ in lakhs)'],
    ['', 'Amount (Rs.)', '', 'Amount (Rs. in lakhs)'],
    ['', 'Outlay (₹ crore)', '', 'Outlay (₹ in lakhs)'],
    ['', "Value in Rs. '000", '', 'Value in Rs. lakhs'],
    ['', 'Rupee loans', '', 'Rupee loans (₹ in lakhs)'],
    ['', 'राशि (करोड़ रुपये में)', '', 'राशि (₹ in lakhs)'],
    ['(Amount in Rs.)', 'Amount', '(Amount in Rs. lakhs)', 'Amount'],
    ['(Amount in Rs.)', 'Amount (₹)', '(Amount in Rs. lakhs)', 'Amount (₹ in lakhs)'],
    ['Results for 2026 (Rs. in crores)', 'Amount', 'Results for 2026 (Rs. in lakhs)', 'Amount'],
    [
      '(All figures in thousands except shares)',
      'Amount',
      '(All figures in ₹ lakhs except shares)',
      'Amount',
    ],
    ['(In INR except EPS in Rupees)', 'Amount', '(In INR lakhs except EPS in Rupees)', 'Amount'],
    ['Rs. in crores as at 31.03.2026', 'Amount', 'Rs. in lakhs as at 31.03.2026', 'Amount'],
    ['Shares of Rs. 10 each', 'Amount', 'Shares of Rs. 10 each', 'Amount (₹ in lakhs)'],
  ])('under %j and %j is stated, and reads back', async (title, header, ...expected) => {
    const input = csv(title, `Particulars,${header}`, 'Land,2500000', 'Plant,1700000');
    const options = { layout: { sheets: [{ tables: [{ columns: [{ letter: 'B', role: 'amount' }] }] }] } };
    const [[newTitle], [, newHeader]] = await restated(input, options);
    expect([newTitle, newHeader]).toEqual(expected);
    const output = await convert(input, 'out.xlsx', { ...IN_LAKHS, ...options });
    expect(Object.values(await columnsOf(output))).toEqual(Object.values(await columnsOf(input, options)));
  });

  test('of a column that is left out stays in the title', async () => {
    const input = csv('(Rs. in crores)', 'Head,Budget,Actual', 'Roads,12.5,11.25', 'Ports,7,8');
    const output = await convert(input, 'out.xlsx', { ...IN_LAKHS, columns: ['Actual'] });
    expect(Object.values(await columnsOf(output))).toEqual(Object.values(await columnsOf(input)));
  });

  test('goes into each heading, although one is part of another', async () => {
    const [header] = await restated(
      csv('Item,Amount(₹),Tax Amount(₹),Deposit(Cr),Debit', 'Tea,500000,90000,1200,1500'),
    );
    expect(header.slice(1)).toEqual([
      'Amount(₹ in lakhs)',
      'Tax Amount(₹ in lakhs)',
      'Deposit(Cr) (₹ in lakhs)',
      'Debit (₹ in lakhs)',
    ]);
  });

  test.each([
    ['above the table', ['(Amount in Rs.)', 'Opening balance,,250000', ...LINES], 'C2'],
    ['in a column that is left out', ['(Amount in Rs.)', ...LINES, 'Land,700000,,Old stock,450000'], 'E6'],
  ])('stays in a title that also speaks of a figure %s', async (_, lines, cell) => {
    const rows = await restated(csv(...lines));
    expect([rows[0][0], rows.flat().includes('Amount (₹ in lakhs)')]).toEqual(['(Amount in Rs.)', true]);
    expect(await notesOf(csv(...lines), IN_LAKHS)).toMatch(
      new RegExp(`not restated: ${cell}\\..*\n.*still stated in A1`),
    );
  });

  test('stays in a remark that has figures of its own', async () => {
    const remark = 'Note: contingent liabilities are in Rs. crores: claims 5.2';
    expect((await restated(csv(...LINES, '', remark), { unit: 'rupee' })).at(-1)[0]).toBe(remark);
  });

  test('needs a header', async () => {
    await expect(restated(csv('Rent,200000', 'Salary,1500000'))).rejects.toThrow(/no header in which/);
  });
});

describe('formulas', () => {
  const formula = (text, result = undefined) => ({ formula: text, result });

  test.each(['SUM(B2:B4)', 'B2+B3+B4', '+SUM($B$2:B3,Data!B4)', 'SUBTOTAL(109,B2:B4)'])(
    '%s stays',
    async (text) => {
      const book = await workbookOf([...LINES, ['Total', formula(text, 1e6)]]);
      const sheet = await firstSheet(await convert(book, 'out.xlsx', IN_LAKHS));
      expect(sheet.getColumn('B').values.slice(2)).toEqual([3.33, 3.33, 3.34, formula(text, 10)]);
    },
  );

  test('a total that skipped an amount typed as text gets a warning', async () => {
    const book = await workbookOf([
      LINES[0],
      ['Land', '3,33,333'],
      ...LINES.slice(2),
      ['Total', formula('SUM(B2:B4)', 666667)],
    ]);
    expect(await notesOf(book, IN_LAKHS)).toMatch(/not the sum of their formulas' cells.*Data!B5/);
  });

  test('a total without a stored result gets one', async () => {
    const book = await workbookOf([...LINES, ['Total', formula('SUM(B2:B4)')]]);
    const { value, numFmt } = (await firstSheet(await convert(book, 'out.xlsx', IN_LAKHS))).getCell('B5');
    expect([value, format(numFmt, 10)]).toEqual([formula('SUM(B2:B4)', 10), '10.00']);
  });

  test('any other without a stored result is refused', async () => {
    const book = await workbookOf([...LINES, ['Bonus', formula('50000*2')]]);
    await expect(convert(book, 'out.xlsx', IN_LAKHS)).rejects.toMatchObject({ cell: 'B5' });
  });

  test('others that touch a restated cell become values, on every sheet', async () => {
    const book = await workbookOf([...LINES, ['Tax', formula('B4*0.18', 60000.12)]], ({ workbook }) => {
      workbook.definedNames.add('Data!$B$2', 'Stock');
      const texts = ['Data!B2', 'Stock*1', 'INDIRECT("Data!B2")', 'MAX(Data!B:B)-1', 'A1*1', 'LEN(Data!A2)'];
      workbook.addWorksheet('Notes').addRows(texts.map((text) => [formula(text, 333333)]));
    });
    const [data, notes] = (
      await new ExcelJS.Workbook().xlsx.readFile(await convert(book, 'out.xlsx', IN_LAKHS))
    ).worksheets;
    expect(data.getCell('B5').value).toBe(0.6);
    expect(notes.getColumn('A').values.slice(1)).toEqual([
      ...Array(4).fill(333333),
      formula('A1*1', 333333),
      formula('LEN(Data!A2)', 333333),
    ]);
    expect(await notesOf(book, IN_LAKHS)).toMatch(/5 formulas are now their values.*Data!B5, Notes!A1/);
  });

  test('a link between two restated sheets stays, and both agree', async () => {
    const book = await workbookOf([...LINES, ['Total', formula('SUM(B2:B4)', 1e6)]], ({ workbook }) =>
      workbook
        .addWorksheet('Summary')
        .addRows([LINES[0], ['Cash', formula('Data!B4', 333334)], ['Land', 5e5]]),
    );
    const output = await convert(book, 'out.xlsx', { ...IN_LAKHS, allSheets: true });
    const [data, summary] = (await new ExcelJS.Workbook().xlsx.readFile(output)).worksheets;
    expect(summary.getCell('B2').value).toEqual(formula('Data!B4', data.getCell('B4').value));
    expect(data.getCell('B5').value).toEqual(formula('SUM(B2:B4)', 10));
  });

  test('cells that shared a lost formula keep their own, and the list of formulas goes', async () => {
    const plain = await workbookOf([...LINES, [], [], ['Checked by', 5]], (sheet) => {
      sheet.getCell('D4').value = { ...formula('B4*2', 666668), shareType: 'shared', ref: 'D4:D6' };
      sheet.getCell('D6').value = { sharedFormula: 'D4', result: 1 };
    });
    const book = edited(plain, {
      'xl/calcChain.xml': () => '<calcChain/>',
      '[Content_Types].xml': (xml) => xml.replace('</Types>', '<Override PartName="/xl/calcChain.xml"/>$&'),
      'xl/_rels/workbook.xml.rels': (xml) =>
        xml.replace('</Relationships>', '<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/>$&'),
    });
    const parts = partsOf(await convert(book, 'out.xlsx', { ...IN_LAKHS, columns: ['Amount'] }));
    expect(parts['xl/worksheets/sheet1.xml'].match(/<f.*?<\/f>/g)).toEqual(['<f>B6*2</f>']);
    expect(JSON.stringify(parts)).not.toContain('calcChain');
  });

  test('a SUBTOTAL becomes a value with those that it passed over', async () => {
    const book = await workbookOf([
      ...LINES,
      ['Subtotal', formula('ROUND(SUBTOTAL(9,B2:B4),0)', 1e6)],
      ['Land', 2e5],
      ['Total', formula('SUBTOTAL(9,B2:B6)', 12e5)],
    ]);
    expect((await firstSheet(await convert(book, 'out.xlsx', IN_LAKHS))).getCell('B7').value).toBe(12);
  });

  test("a table's totals row keeps its sums, and declares what became a value", async () => {
    const totals = [
      ['Qty', 'sum', 109, 7],
      ['Amount (Rs.)', 'sum', 109, 12e5],
      ['Amount (Rs. in lakhs)', 'average', 101, 3],
    ];
    const book = await workbookOf([], (sheet) => {
      const columns = totals.map(([name, totalsRowFunction, , totalsRowResult]) => ({
        name,
        totalsRowFunction,
        totalsRowResult,
      }));
      const rows = [
        ['A', 3, 5e5, 2],
        ['B', 4, 7e5, 4],
      ];
      sheet.addTable({
        name: 'Sales',
        ref: 'A1',
        totalsRow: true,
        columns: [{ name: 'Party' }, ...columns],
        rows,
      });
    });
    const parts = partsOf(await convert(book, 'out.xlsx', IN_LAKHS));
    expect(parts['xl/worksheets/sheet1.xml'].match(/(?<=<f>)[^<]*/g)).toEqual([
      'SUBTOTAL(109,Sales[Qty])',
      'SUBTOTAL(109,Sales[Amount (Rs. in lakhs)])',
      '3.00',
    ]);
    expect(parts['xl/tables/table1.xml']).toContain(
      'name="Amount (Rs. in lakhs) 2" totalsRowFunction="custom"><totalsRowFormula>3.00</totalsRowFormula>',
    );
  });

  test("a table's column takes the new header, and so do the formulas that name it", async () => {
    const parts = partsOf(await convert(readFileSync(fixture('totals-row.xlsx')), 'out.xlsx', IN_LAKHS));
    expect(parts['xl/tables/table1.xml']).toContain('name="Amount (₹ in lakhs)"');
    expect(parts['xl/worksheets/sheet1.xml']).toContain(
      '<f>SUBTOTAL(109,T[Amount (₹ in lakhs)])</f><v>1.26</v>',
    );
  });
});

test('it refuses to replace its input', async () => {
  const path = folderWith({ 'a.csv': BALANCE_SHEET });
  await expect(formatSheet(path('a.csv'), path('x/../a.csv'), IN_LAKHS)).rejects.toMatchObject({
    code: 'same-file',
  });
  expect(await readSheet(path('a.csv'))).toHaveLength(3);
});

test.each([{ restate: 'lakhs' }, { ...IN_LAKHS, live: true }])('%j is refused', async (options) => {
  await expect(convert(BALANCE_SHEET, 'out.xlsx', options)).rejects.toMatchObject({ code: 'invalid-option' });
});

test('a total of nil still holds where the entries were out by a paisa', async () => {
  const lines = [
    'Ledger,Amount',
    'Stock,333333',
    'Debtors,333333',
    'Cash,333334',
    'Capital,-1000000.01',
    'Total,0',
  ];
  const figures = await figuresOf(Buffer.from(lines.join('\n')));
  expect(figures).toEqual(['3.33', '3.33', '3.34', '-10.00', '0.00']);
});
