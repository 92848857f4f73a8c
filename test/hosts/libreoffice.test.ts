import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { read, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { toINR, toINRWords } from 'inr-format';
import { conditionalFormats, numberFormat, wordsFormula } from 'inr-format/spreadsheet';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { fixture, folderWith, inProject } from '../support/files.js';
import { libreOfficeVersion, printedRows, saveAs, shownRows } from '../support/libreoffice.js';
import { variedAmounts } from '../support/random.js';
import { containerOf, edited, partsOf, workbookOf } from '../support/workbooks.js';

const BOUNDARIES = [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].flatMap((power) =>
  [-0.01, -0.006, -0.004, 0, 0.01].map((step) => Number((10 ** power + step).toFixed(3))),
);
const SIZES = [0.004, 0.005, 0.5, 1.005, 1234567.5, 9876543210987.65, ...BOUNDARIES];
const AMOUNTS = [0, ...SIZES, ...SIZES.map((size) => -size)];

const saved = (bytes, name = 'book.xlsx') => folderWith({ [name]: bytes })(name);
const column = (rows, index) => rows.map((row) => row[index]);

async function formatted(input, options = {}) {
  const output = folderWith()('out.xlsx');
  await formatSheet(input, output, options);
  return output;
}

/** Changes the values of these cells and drops the stored results of formulas, as typing in them does. */
function retype(path, values) {
  const parts = unzipSync(readFileSync(path));
  let xml = strFromU8(parts['xl/worksheets/sheet1.xml']).replace(/<\/f><v>[^<]*<\/v>/g, '</f>');
  for (const [cell, value] of Object.entries(values))
    xml = xml.replace(new RegExp(`(<c r="${cell}"[^>]*><v>)[^<]*`), (_, start) => start + value);
  writeFileSync(path, zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(xml) }));
  return path;
}

// Older versions open archives that today's refuses.
test('LibreOffice is version 25.2 or later', () => {
  const [major, minor] = libreOfficeVersion();
  expect(major * 100 + minor).toBeGreaterThanOrEqual(2502);
});

describe('/spreadsheet', () => {
  const OPTIONS = [
    {},
    { decimals: 0 },
    { symbol: 'Rs. ' },
    { style: 'decimal', decimals: 1 },
    { currencySign: 'accounting' },
    { ledger: 'credit' },
    { signDisplay: 'exceptZero' },
    { currencyDisplay: 'code' },
  ];

  test('format codes show what INRFormat writes, on both sides of every unit', async () => {
    const rows = AMOUNTS.map((amount) => OPTIONS.map(() => amount));
    const book = await workbookOf(rows, (sheet) =>
      sheet.eachRow((row) =>
        row.eachCell((cell, place) => (cell.numFmt = numberFormat(cell.value, OPTIONS[place - 1]))),
      ),
    );
    expect(shownRows(saved(book))).toEqual(
      AMOUNTS.map((amount) => OPTIONS.map((options) => toINR(amount, options))),
    );
  });

  test.each([{}, { decimals: 0 }, { ledger: 'debit' }])(
    'conditional formats mend a stale code, with %j',
    async (options) => {
      const book = await workbookOf(
        AMOUNTS.map((amount) => [amount]),
        (sheet) => {
          Object.assign(sheet.getColumn('A'), { width: 30, numFmt: numberFormat(123456789, options) });
          sheet.addConditionalFormatting(conditionalFormats(`A1:A${AMOUNTS.length}`, options));
        },
      );
      expect(printedRows(saved(book)).flat()).toEqual(AMOUNTS.map((amount) => toINR(amount, options)));
    },
  );

  test.each([
    [3000, [{}, { words: 'cheque' }]],
    [
      100,
      [
        { letterCase: 'upper', hyphens: false },
        { letterCase: 'sentence', zeroPaise: true },
        { decimals: 0 },
        { zeroRupees: false, only: true },
        { currencyWord: 'INR', words: 'cheque', hyphens: false },
        { currencyWord: '', words: 'cheque', letterCase: 'sentence' },
        { currencyWord: 'Indian Rupees (INR)', words: 'cheque', letterCase: 'sentence' },
        { currencyWord: '"&A1&" - |¤' },
      ],
    ],
  ])('the words formula equals toINRWords on %i random amounts, with %j', async (count, choices) => {
    const amounts = [...AMOUNTS, ...Array(121).keys(), ...variedAmounts(count)];
    const rows = amounts.map((amount, index) => [
      amount,
      ...choices.map((options) => ({ formula: wordsFormula(`A${index + 1}`, options) })),
    ]);
    expect(shownRows(saved(await workbookOf(rows))).map((row) => row.slice(1))).toEqual(
      amounts.map((amount) => choices.map((options) => toINRWords(amount, options))),
    );
  });

  test('the words formula gives no words for a blank, for text, or for too many digits', async () => {
    const rows = [null, 'five', 1e13].map((value, index) => [
      value,
      { formula: wordsFormula(`A${index + 1}`) },
      'end',
    ]);
    expect(column(shownRows(saved(await workbookOf(rows))), 1)).toEqual(['', '#VALUE!', '#N/A']);
  });

  test('the ExcelJS example opens', () => {
    const path = folderWith()('sales.xlsx');
    execFileSync(process.execPath, [inProject('examples/exceljs/sales.js'), path]);
    expect(shownRows(path)[1]).toEqual(['North', '₹12,34,567.50', toINRWords(1234567.5)]);
  });
});

describe('/workbook', () => {
  const csv = `Item,Amount\n${AMOUNTS.map((amount) => `item,${amount}`).join('\n')}\n`;
  const printedAmounts = (path) =>
    column(
      printedRows(path).filter(([first]) => first === 'item'),
      1,
    );

  test('a new workbook shows and prints every amount in full', async () => {
    const path = await formatted(saved(csv, 'in.csv'));
    const figures = AMOUNTS.map((amount) => toINR(amount));
    expect(column(shownRows(path), 1).slice(1)).toEqual(figures);
    expect(printedAmounts(path)).toEqual(figures);
  });

  test('a workbook that LibreOffice saved is formatted, and can be saved and formatted again', async () => {
    const once = await formatted(saveAs(saved(csv, 'in.csv'), 'xlsx'));
    const twice = await formatted(saveAs(once, 'xlsx'), { add: ['words'] });
    expect(printedAmounts(once)).toEqual(AMOUNTS.map((amount) => toINR(amount)));
    expect(shownRows(twice).slice(1)).toEqual(
      AMOUNTS.map((amount) => ['item', toINR(amount), toINRWords(amount)]),
    );
  });

  test('formats follow an edit, and a formula that recalculates', async () => {
    const rows = [
      ['Item', 'Amount'],
      ['item', 500],
      ['item', 12345678],
      ['item', { formula: 'B2+B3', result: 12346178 }],
    ];
    const path = await formatted(saved(await workbookOf(rows)));
    expect(printedAmounts(retype(path, { B2: -123456789, B3: 5 }))).toEqual([
      '-₹12,34,56,789.00',
      '₹5.00',
      '-₹12,34,56,784.00',
    ]);
  });

  test.each([
    ...['xls', 'ods', 'fods', 'html'].map((type) => [type, () => saveAs(saved(csv, 'in.csv'), type)]),
    ...['xlsb', 'xlml'].map((bookType) => [
      bookType,
      () => saved(write(read(csv, { type: 'string' }), { type: 'buffer', bookType }), 'in.xls'),
    ]),
    ['text with ^', () => saved(csv.replaceAll(',', '^'), 'in.txt')],
    [
      'xltx',
      async () =>
        saved(
          edited(readFileSync(await formatted(saved(csv, 'in.csv'))), {
            '[Content_Types].xml': (xml) => xml.replace('sheet.main', 'template.main'),
          }),
        ),
    ],
  ])('the result from %s opens', async (_, input) => {
    const rows = shownRows(await formatted(await input(), { add: ['words'] }));
    expect(rows.slice(1)).toEqual(AMOUNTS.map((amount) => ['item', toINR(amount), toINRWords(amount)]));
  });

  /** A number, its format, and the amount that it states where Dr is positive. */
  const FORMATTED_AMOUNTS = [
    [-500.25, '0.00" Dr";0.00" Cr";0.00;@', '-500.25'],
    [500.25, '0.00" Cr";0.00" Dr";0.00;@', '-500.25'],
    [500.25, '0.00" Cr";0.00" Dr";0.00', '-500.25'],
    [-500.25, '0.00" Cr";0.00" Dr";@', '500.25'],
    [-500.25, '0.00" Cr";0.00" Dr"', '500.25'],
    [500.25, '[<0]0.00" Cr";0.00" Dr"', '500.25'],
    [-500.25, '[=0]"-";[<0]0.00" Dr";0.00" Cr"', '500.25'],
    [2.5, '[=0]"-";#,##0.00" lakh"', '250000'],
    [12345000, '#,##0,"K";-#,##0,"K";0', '12345000'],
    [12345000, '0.0,," M"', '12345000'],
    [-1234.5, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', '-1234.5'],
    [1234567, '[>=10000000]##\\,##\\,##\\,##0;[>=100000]##\\,##\\,##0;##,##0;@', '1234567'],
    [0.18, '0.00%;@', undefined],
    [300, '[=0]"-";[$$-409]#,##0.00', undefined],
  ];

  test.each(['xlsx', 'ods', 'fods', 'xls'])('a format of several sections is read from %s', async (type) => {
    const date = { t: 'n', v: 46113, z: 'dd/mm/yyyy;@' };
    const rows = FORMATTED_AMOUNTS.map(([v, z]) => [date, 'Rent', { t: 'n', v, z }]);
    const workbook = saved(containerOf('xlsx', [['Paid On', 'Details', 'Amount'], ...rows]));
    const options = { ledger: 'debit', columns: ['Amount'], skipUnreadable: true };

    const records = await readSheet(type === 'xlsx' ? workbook : saveAs(workbook, type), options);
    expect(records.map(({ amounts }) => amounts.Amount ?? undefined)).toEqual(column(FORMATTED_AMOUNTS, 2));
    expect(records[0].fields['Paid On']).toBe('2026-04-01');
  });

  test('a cell shows the same in .ods as in .xlsx', async () => {
    const codes = [
      'General',
      '000000',
      '#,##0.0#',
      '0.00E+00',
      '0.0%',
      '0.0" %"',
      '"EMP-"0000',
      '[$₹-4009]#,##0.00',
    ];
    const dateCodes = ['d-mmm-yy', 'dddd, d mmmm yyyy', 'h:mm AM/PM', '[h]:mm:ss', 'yyyy-mm-dd hh:mm'];
    const rows = [...codes, ...dateCodes].map((z) => ['Rent', { t: 'n', v: 46113.5, z }, 5]);
    const workbook = saved(containerOf('xlsx', [['Details', 'Cell', 'Amount'], ...rows]));
    const shownIn = async (path) =>
      (await readSheet(path, { columns: ['Amount'], header: 1 })).map(({ shown }) => shown.Cell);

    const expected = await shownIn(workbook);
    expect(expected).toHaveLength(rows.length);
    expect(await shownIn(saveAs(workbook, 'ods'))).toEqual(expected);
  });

  test('an accounting format shows the same in a workbook made from .ods', async () => {
    const accounting = (v) => ({ t: 'n', v, z: '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)' });
    const rows = [5, -7, 0].map((quantity) => ['Tea', accounting(quantity), 500]);
    const ods = saveAs(saved(containerOf('xlsx', [['Item', 'Qty', 'Amount'], ...rows])), 'ods');
    const quantities = column(shownRows(await formatted(ods)), 1);
    expect(quantities.map((text) => text.trim())).toEqual(['Qty', '5', '(7)', '-']);
  });

  test("a cell's note is no part of its figure in a web page", async () => {
    const rows = [
      ['Item', 'Amount'],
      ['Tea', 500],
      ['Rice', 700],
    ];
    const workbook = containerOf('xlsx', rows, (sheet) => (sheet.B2.c = [{ a: 'Clerk', t: '2 lakh' }]));
    const page = saveAs(saved(workbook), 'html');
    expect(readFileSync(page, 'utf8')).toContain('2 lakh');
    expect((await readSheet(page)).map(({ amounts }) => amounts.Amount)).toEqual(['500', '700']);
  });

  test.each([
    ['plain', (amount) => `item,${amount}`, 'Item,Amount', {}],
    ['in thousands', (amount) => `item,${amount / 1000}`, 'Item,Amount', { unit: 'thousand' }],
    [
      'with sides',
      (amount) => `item,${Math.abs(amount)} ${amount < 0 ? 'Dr' : 'Cr'}`,
      'Item,Amount',
      { ledger: 'debit' },
    ],
    [
      'with a column of sides',
      (amount) => `${amount < 0 ? 'Debit' : 'CR'},${Math.abs(amount)}`,
      'Type,Amount',
      { ledger: 'credit' },
    ],
  ])('live columns calculate what plain ones say, for amounts %s', async (_, line, header, reading) => {
    const amounts = [0, 0.5, 499, 500, 1248500, -1248499.99, 1e7, -123456789012.5, ...variedAmounts(60)];
    const input = saved([header, ...amounts.map(line)].join('\n').replace(/(\.\d{5})\d+/g, '$1'), 'in.csv');
    const options = { ...reading, add: ['words', 'cheque', 'number', 'lakh', 'crore'] };
    const live = await formatted(input, { ...options, live: true });
    expect(partsOf(live)['xl/worksheets/sheet1.xml'].match(/<f>/g)).toHaveLength(amounts.length * 5);
    expect(shownRows(retype(live, {}))).toEqual(shownRows(await formatted(input, options)));
  });

  test("a live column follows an edit, with Tally's side", async () => {
    const book = await workbookOf([['Amount'], [5]], (sheet) => (sheet.getCell('A2').numFmt = '""0.00" Dr"'));
    const path = await formatted(saved(book), { add: ['cheque', 'number'], live: true });
    expect(shownRows(retype(path, { A2: 700 }))[1]).toEqual([
      '₹700.00 Dr',
      'Rupees Seven Hundred Only Dr',
      '-700.00',
    ]);
  });

  test('LibreOffice finds the added column in the table', async () => {
    const book = await workbookOf([], (sheet) =>
      sheet.addTable({
        name: 'Dues',
        ref: 'A1',
        columns: [{ name: 'Party' }, { name: 'Amount' }],
        rows: [['A', 5]],
      }),
    );
    const parts = partsOf(saveAs(await formatted(saved(book), { add: ['words'] }), 'xlsx'));
    expect(parts['xl/tables/table1.xml']).toMatch(/ref="A1:C2".*name="Amount \(words\)"/s);
  });

  test('text that looks like a formula or a number stays as it is', async () => {
    const texts = ['=1+1', '@SUM(A1)', '000123', '<b>&amp;'];
    const path = await formatted(
      saved(`Name,Amount\n${texts.map((text) => `${text},5\n`).join('')}`, 'in.csv'),
    );
    expect(column(shownRows(path), 0).slice(1)).toEqual(texts);
  });

  test("Tally's Dr and Cr stay beside their amounts", async () => {
    const sides = (path) =>
      shownRows(path)
        .flat()
        .filter((cell) => /\d [DC]r$/.test(cell));
    const before = sides(saved(readFileSync(fixture('ledger.xlsx'))));
    expect(before.length).toBeGreaterThan(1);
    expect(sides(await formatted(fixture('ledger.xlsx')))).toEqual(
      before.map((cell) => cell.replace(/\S+/, (figure) => toINR(figure))),
    );
  });

  test('LibreOffice finds the chart, image, comment, validation and second sheet of a formatted report', async () => {
    const path = saveAs(await formatted(fixture('report.xlsx'), { add: ['cheque'] }), 'xlsx');
    const parts = partsOf(path);
    expect(Object.keys(parts).join()).toMatch(/(?=.*chart)(?=.*media)(?=.*comment)(?=.*sheet2)/);
    expect(parts['xl/worksheets/sheet1.xml']).toContain('<dataValidation ');
    expect((await readSheet(path)).map(({ amounts }) => amounts)).toEqual(
      (await readSheet(fixture('report.xlsx'))).map(({ amounts }) => amounts),
    );
  });
});
